package org.moveright.traces.tie;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import org.moveright.harness.JavaCompilation;

/**
 * The accesses and fences in a class's methods, in the order of the text, as in "volatile load" or
 * "acquireFence". It knows fields by their bare names, and {@code VarHandle} calls. What it does
 * not know it leaves out, which can only make a comparison fail.
 */
final class MemoryAccesses extends TreeScanner<Void, Void> {
  private static final Pattern HANDLE =
      Pattern.compile("(get|set)(Volatile|Acquire|Release|Opaque)");

  private final Map<String, String> modeOfField;
  private final List<String> found = new ArrayList<>();

  private MemoryAccesses(Map<String, String> modeOfField) {
    this.modeOfField = modeOfField;
  }

  static Map<String, List<String>> byMethod(Path file, String source) throws IOException {
    Tree type =
        JavaCompilation.parser(file, source).parse().iterator().next().getTypeDecls().get(0);
    Map<String, String> modes = new HashMap<>();
    Map<String, List<String>> methods = new HashMap<>();
    for (Tree member : ((ClassTree) type).getMembers()) {
      if (member instanceof VariableTree field) {
        Set<Modifier> flags = field.getModifiers().getFlags();
        if (!flags.contains(Modifier.STATIC)) {
          modes.put(
              field.getName().toString(), flags.contains(Modifier.VOLATILE) ? "volatile" : "plain");
        }
      } else if (member instanceof MethodTree method) {
        MemoryAccesses accesses = new MemoryAccesses(modes);
        accesses.scan(method.getBody(), null);
        methods.put(method.getName().toString(), accesses.found);
      }
    }
    return methods;
  }

  private void field(Tree tree, String kind) {
    if (tree instanceof IdentifierTree name && modeOfField.containsKey(name.toString())) {
      found.add(modeOfField.get(name.toString()) + " " + kind);
    }
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree name, Void unused) {
    field(name, "load");
    return null;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, Void unused) {
    scan(assignment.getExpression(), null);
    field(assignment.getVariable(), "store");
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
    scan(call.getArguments(), null);
    if (call.getMethodSelect() instanceof MemberSelectTree select) {
      String name = select.getIdentifier().toString();
      Matcher handle = HANDLE.matcher(name);
      if (handle.matches()) {
        String kind = handle.group(1).equals("get") ? " load" : " store";
        found.add(handle.group(2).toLowerCase(Locale.ROOT) + kind);
      } else if (name.equals("compareAndSet")) {
        found.add("volatile swap");
      } else if (name.endsWith("Fence")) {
        found.add(name);
      }
    }
    return null;
  }
}
