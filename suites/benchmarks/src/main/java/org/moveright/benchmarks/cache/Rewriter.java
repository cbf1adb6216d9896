package org.moveright.benchmarks.cache;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_RECORD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts a call of {@link HeapAccesses} beside each instruction of a method that touches the heap.
 */
final class Rewriter {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String PLACED = Type.getInternalName(Placed.class);
  private static final String ATOMICS = "java/util/concurrent/atomic/";
  private static final String BINARY_SEARCH = "java/util/Arrays.binarySearch([JIIJ)I";
  private static final Set<String> ROOTS = Set.of("java/lang/Object", "java/lang/Record");

  /** What IASTORE to AASTORE store. The three that follow them store an int. */
  private static final List<Type> STORED =
      List.of(INT_TYPE, LONG_TYPE, FLOAT_TYPE, DOUBLE_TYPE, OBJECT);

  private static final Map<String, Method> HOOKS =
      Stream.of(HeapAccesses.class.getMethods())
          .filter(hook -> hook.getDeclaringClass() == HeapAccesses.class)
          .collect(Collectors.toMap(Method::getName, hook -> hook));

  private final MethodNode method;
  private int unbuilt;
  private boolean beforeSuper;

  private Rewriter(MethodNode method) {
    this.method = method;
    beforeSuper = method.name.equals("<init>");
  }

  static byte[] rewrite(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    if ((type.access & ACC_INTERFACE) == 0 && ROOTS.contains(type.superName)) {
      type.superName = PLACED;
      type.signature = null;
      type.access &= ~ACC_RECORD;
      type.recordComponents = null;
    }
    for (MethodNode method : type.methods) {
      Stream.of(method.instructions.toArray()).forEach(new Rewriter(method)::rewrite);
    }
    // No branch is added, and the added locals are dead at each one, so the frames stay right.
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private void rewrite(AbstractInsnNode at) {
    int opcode = at.getOpcode();
    if (at instanceof MethodInsnNode call) {
      rewriteCall(call);
    } else if (at instanceof FieldInsnNode field) {
      // Until its superclass's constructor has run, an object may not be passed to a method.
      if (opcode == GETFIELD || (opcode == PUTFIELD && !beforeSuper)) {
        int offset = Layouts.offsetOf(field.owner.replace('/', '.'), field.name);
        Type value = Type.getType(field.desc);
        String hook = field.name.equals("key") && value.equals(LONG_TYPE) ? "keyField" : "field";
        List<Type> operands = opcode == GETFIELD ? List.of(OBJECT) : List.of(OBJECT, value);
        reportField(at, hook, operands, offset);
      }
    } else if (opcode >= IALOAD && opcode <= SALOAD) {
      report(at, "element", List.of(OBJECT, INT_TYPE), 0);
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      Type value = opcode <= AASTORE ? STORED.get(opcode - IASTORE) : INT_TYPE;
      report(at, "element", List.of(OBJECT, INT_TYPE, value), 0);
    } else if (opcode == ARRAYLENGTH) {
      reportField(at, "field", List.of(OBJECT), Layouts.ARRAY_LENGTH);
    } else if (opcode == INSTANCEOF) {
      report(at, "typeOf", List.of(OBJECT), 0);
    } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
      reportResult(at);
    } else if (opcode == NEW) {
      unbuilt++;
    }
  }

  private void rewriteCall(MethodInsnNode call) {
    List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
    if (call.getOpcode() != INVOKESTATIC) {
      operands.add(0, OBJECT);
    }
    if (call.name.equals("<init>")) {
      rewriteConstructorCall(call);
    } else if (call.owner.equals("java/lang/invoke/VarHandle")) {
      if (operands.size() > 1 && operands.get(1).getSort() == Type.ARRAY) {
        report(call, "element", operands, 1);
      } else if (operands.size() > 1 && operands.get(1).getSort() == Type.OBJECT) {
        report(call, "handle", operands, 0);
      }
    } else if (call.owner.startsWith(ATOMICS) && call.getOpcode() != INVOKESTATIC) {
      boolean indexed = call.owner.endsWith("Array");
      if (indexed && operands.size() == 1) {
        reportField(call, "field", operands, Layouts.ARRAY_LENGTH);
      } else {
        report(call, indexed ? "element" : "whole", operands, 0);
      }
    } else if (call.owner.startsWith("[") && call.name.equals("clone")) {
      report(call, "whole", operands, 0);
      reportResult(call);
    } else if ((call.owner + "." + call.name + call.desc).equals(BINARY_SEARCH)) {
      report(call, "bisect", operands, 0);
    } else if (call.owner.startsWith("java/")) {
      rewriteLibraryCall(call, operands);
    }
  }

  private void rewriteConstructorCall(MethodInsnNode call) {
    if (unbuilt == 0) {
      beforeSuper = false;
      call.owner = ROOTS.contains(call.owner) ? PLACED : call.owner;
    } else {
      unbuilt--;
      if (call.owner.startsWith(ATOMICS)) {
        reportResult(call);
      }
    }
  }

  private void rewriteLibraryCall(MethodInsnNode call, List<Type> operands) {
    String name = call.owner + "." + call.name;
    switch (name) {
      case "java/lang/System.arraycopy" -> report(call, "copy", operands, 0);
      case "java/util/Arrays.fill" ->
          report(call, operands.size() == 2 ? "whole" : "range", operands, 0);
      case "java/util/Arrays.copyOf", "java/util/Arrays.copyOfRange" -> {
        report(call, call.name, operands, 0);
        reportResult(call);
      }
      default -> {
        boolean takesArray = operands.stream().anyMatch(type -> type.getSort() == Type.ARRAY);
        boolean collection = call.owner.matches("java/util/.*(List|Map|Set|Deque|Queue)");
        if (takesArray || collection) {
          method.instructions.insertBefore(call, new LdcInsnNode(name.replace('/', '.')));
          method.instructions.insertBefore(call, hook("unseen"));
        }
      }
    }
  }

  /** Passes an instruction's operands, from {@code first} on, to a hook that runs before it. */
  private void report(AbstractInsnNode at, String hook, List<Type> operands, int first) {
    InsnList call = new InsnList();
    int count = Type.getArgumentCount(hook(hook).desc);
    for (int i = first; i < first + count; i++) {
      call.add(local(ILOAD, operands, i));
    }
    call.add(hook(hook));
    withOperandsSaved(at, operands, call);
  }

  private void reportField(AbstractInsnNode at, String hook, List<Type> operands, int offset) {
    InsnList call = new InsnList();
    call.add(local(ILOAD, operands, 0));
    call.add(new LdcInsnNode(offset));
    call.add(hook(hook));
    withOperandsSaved(at, operands, call);
  }

  private void reportResult(AbstractInsnNode at) {
    method.instructions.insert(at, hook("whole"));
    method.instructions.insert(at, new InsnNode(DUP));
  }

  private void withOperandsSaved(AbstractInsnNode at, List<Type> operands, InsnList code) {
    for (int i = 0; i < operands.size(); i++) {
      code.insert(local(ISTORE, operands, i));
      code.add(local(ILOAD, operands, i));
    }
    method.instructions.insertBefore(at, code);
  }

  private VarInsnNode local(int opcode, List<Type> operands, int i) {
    return new VarInsnNode(operands.get(i).getOpcode(opcode), method.maxLocals + 2 * i);
  }

  private static MethodInsnNode hook(String name) {
    String descriptor = Type.getMethodDescriptor(requireNonNull(HOOKS.get(name)));
    return new MethodInsnNode(
        INVOKESTATIC, Type.getInternalName(HeapAccesses.class), name, descriptor);
  }
}
