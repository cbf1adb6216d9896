package org.moveright.check.subject;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.moveright.harness.BadInputException;
import org.moveright.harness.JavaCompilation;

/** How a new object is made, in a form that can be sent to a child JVM. */
public sealed interface Maker extends Serializable {
  /** Returns what makes one, from the classes of the class path. */
  Callable<?> open();

  /** Returns what the user gave, for a message. */
  String text();

  /** By the public constructor without arguments. */
  record ByConstructor(String text) implements Maker {
    @Override
    public Callable<?> open() {
      Class<?> type = find();
      if (Modifier.isAbstract(type.getModifiers())) {
        throw new BadInputException(text + " is abstract. Name a class that implements it.");
      }
      try {
        Constructor<?> constructor = type.getConstructor();
        // The class itself need not be public.
        var unused = constructor.trySetAccessible();
        return constructor::newInstance;
      } catch (NoSuchMethodException e) {
        throw new BadInputException(
            text
                + " has no public constructor without arguments."
                + (type.isMemberClass() ? " A nested class must be static." : "")
                + " To make one in another way, give --new an expression.",
            e);
      }
    }

    /** Takes {@code a.B.C} for {@code a.B$C}, since a shell eats the dollar sign. */
    private Class<?> find() {
      for (String binary = text; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
        try {
          return Class.forName(binary, false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException e) {
          if (!binary.contains(".")) {
            throw new BadInputException(
                ("The class %s was not found. Give its full name, as in com.example.MyMap, and the"
                        + " jar or the folder of compiled classes that holds its package.")
                    .formatted(text),
                e);
          }
        }
      }
    }
  }

  /**
   * By a Java expression, which has been compiled into a class.
   *
   * @param inNoPackage whether it names a class of the unnamed package, as no other package can
   */
  record ByExpression(String text, boolean inNoPackage) implements Maker {
    private static final String PACKAGE = "moveright";
    private static final String NAME = "NewSubject";

    /** Compiles an expression into a folder, which must then be on the class path. */
    public static ByExpression compile(String text, List<Path> classPath, Path classes)
        throws IOException {
      Path file = classes.resolve(NAME + ".java");
      String source =
          """
          public final class %s implements java.util.concurrent.Callable<Object> {
            public Object call() throws Exception {
              return (
          %s
              );
            }
          }
          """
              .formatted(NAME, text);
      String packaged = "package " + PACKAGE + ";\n" + source;
      boolean inNoPackage = !JavaCompilation.errorsOf(file, packaged, classPath, classes).isEmpty();
      List<String> errors =
          inNoPackage ? JavaCompilation.errorsOf(file, source, classPath, classes) : List.of();
      if (!errors.isEmpty()) {
        throw new BadInputException(
            "The expression of --new does not compile. It needs full class names: "
                + errors.get(0).replaceAll("\\s*location: class " + NAME, ""));
      } else if (!isOneStatement(file, source)) {
        throw new BadInputException("--new takes one expression, and this is more: " + text);
      }
      return new ByExpression(text, inNoPackage);
    }

    private static boolean isOneStatement(Path file, String source) throws IOException {
      List<? extends Tree> types =
          JavaCompilation.parser(file, source).parse().iterator().next().getTypeDecls();
      List<? extends Tree> members = ((ClassTree) types.get(0)).getMembers();
      return types.size() == 1
          && members.size() == 1
          && ((MethodTree) members.get(0)).getBody().getStatements().size() == 1;
    }

    @Override
    public Callable<?> open() {
      try {
        String name = inNoPackage ? NAME : PACKAGE + "." + NAME;
        return (Callable<?>) new ByConstructor(name).open().call();
      } catch (Exception e) {
        throw new LinkageError("The compiled expression cannot be used", e);
      }
    }
  }

  /** By a serialized lambda, whose class is on the class path. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record ByLambda(byte[] serialized) implements Maker {
    /** Serializes a {@link Callable}. */
    public static ByLambda of(Serializable factory) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(factory);
      } catch (IOException e) {
        throw new IllegalArgumentException(
            "The factory runs in other JVMs, so it cannot capture a " + e.getMessage(), e);
      }
      return new ByLambda(bytes.toByteArray());
    }

    @Override
    public String text() {
      return "the factory";
    }

    @Override
    public Callable<?> open() {
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(serialized)) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
              return Class.forName(type.getName(), false, ClassLoader.getSystemClassLoader());
            }
          }) {
        return (Callable<?>) in.readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new BadInputException("The factory cannot be used in another JVM: " + e, e);
      }
    }
  }
}
