package dev.cuttree.guard;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.cuttree.cli.file.FileCommands;
import dev.cuttree.cli.stream.StreamCommands;
import dev.cuttree.job.JobMain;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What other programs can rely on, as a line for each fact. A compatible change only adds lines.
 * Run as a program, it prints the list that a release commits.
 */
final class Surface {
  private final SortedSet<String> lines = new TreeSet<>();

  private Surface() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    ofClassPath().forEach(System.out::println);
  }

  static SortedSet<String> ofClassPath() throws ReflectiveOperationException {
    Surface surface = new Surface();
    for (JavaClass type : new ClassFileImporter().importPackages("dev.cuttree")) {
      if (!type.getPackageName().matches(".*\\.(internal|bench|guard)\\b.*")) {
        surface.addClass(type.reflect());
      }
    }
    for (Map.Entry<String, CommandSpec> command : commands().entrySet()) {
      surface.addCommand(command.getKey(), command.getValue());
    }
    return surface.lines;
  }

  /** The commands by name, and the job's jar. */
  static Map<String, CommandSpec> commands() {
    Map<String, Class<?>> classes = new HashMap<>(FileCommands.all());
    classes.putAll(StreamCommands.all());
    classes.put("cuttree-job.jar", JobMain.class);
    Map<String, CommandSpec> commands = new HashMap<>();
    classes.forEach((name, type) -> commands.put(name, new CommandLine(type).getCommandSpec()));
    return commands;
  }

  private void addClass(Class<?> type) throws ReflectiveOperationException {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return;
      }
    }
    lines.add(type.toGenericString());
    List<Object> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    for (Class<?> up = type.getSuperclass(); up != null; up = up.getSuperclass()) {
      supertypes.add(up);
    }
    supertypes.remove(Object.class);
    supertypes.forEach(supertype -> lines.add(type.getName() + " is a " + supertype));
    List<Executable> callable = new ArrayList<>(List.of(type.getDeclaredMethods()));
    callable.addAll(List.of(type.getDeclaredConstructors()));
    callable.stream()
        .filter(Surface::isVisible)
        .forEach(member -> lines.add(member.toGenericString().replace(" synchronized ", " ")));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        lines.add(field.toGenericString() + (isConstant(field) ? " = " + field.get(null) : ""));
      }
    }
    if (Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
      // One line for all, since a further abstract method breaks those who implement it.
      lines.add(
          type.getName()
              + " leaves open "
              + Arrays.stream(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
  }

  private void addCommand(String name, CommandSpec command) {
    List<String> required = new ArrayList<>();
    for (ArgSpec argument : command.args()) {
      if (argument instanceof OptionSpec option) {
        for (String spelling : option.names()) {
          lines.add("command " + name + " " + spelling + " takes " + option.arity());
        }
        if (option.type().isEnum()) {
          for (Object value : option.type().getEnumConstants()) {
            String choice = value.toString().toLowerCase(Locale.ROOT);
            lines.add("command " + name + " " + option.longestName() + " may be " + choice);
          }
        }
      } else {
        lines.add("command " + name + " " + argument.paramLabel() + " takes " + argument.arity());
      }
      if (argument.required()) {
        required.add(argument instanceof OptionSpec it ? it.longestName() : argument.paramLabel());
      }
    }
    lines.add("command " + name + " requires " + required);
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  /** The compiler copies such a value into the programs that use it. */
  private static boolean isConstant(Field field) {
    return Modifier.isStatic(field.getModifiers())
        && (field.getType().isPrimitive() || field.getType() == String.class);
  }
}
