package org.wavelets.contracts;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The public signatures of the packages that core exports to everyone. japicmp and Revapi compare with the released
 * jar, which is neither published nor committed, so a fresh clone could not run them.
 */
final class JavaApi {
    /** A package with a directive, such as x-friends, is followed by a semicolon and does not match. */
    private static final Pattern EXPORT = Pattern.compile("(?m)^\\s+(org\\.wavelets\\.core[\\w.]*)(, \\\\)?$");

    private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
    private static final int PROMISED = VISIBLE | Modifier.STATIC;

    private JavaApi() {}

    static List<String> of(Path root) throws IOException, ReflectiveOperationException {
        Path core = root.resolve("org.wavelets.core");
        List<String> lines = new ArrayList<>();
        for (String exported : EXPORT.matcher(Files.readString(core.resolve("bnd.bnd")))
                .results()
                .map(match -> match.group(1))
                .toList()) {
            try (Stream<Path> files = Files.list(core.resolve("src/main/java/" + exported.replace('.', '/')))) {
                for (String name : files.map(file -> file.getFileName().toString())
                        .filter(file -> file.matches("[A-Z]\\w*\\.java"))
                        .sorted()
                        .toList()) {
                    lines.addAll(of(Class.forName(exported + "." + name.replace(".java", ""))));
                }
            }
        }
        return lines;
    }

    /** The lines of a class and of its nested classes; none if it is not visible. */
    static List<String> of(Class<?> type) {
        if (!isVisible(type.getModifiers())) {
            return List.of();
        }
        String subject = "java " + type.getName() + ": ";
        List<String> lines = new ArrayList<>();
        nature(type).forEach(fact -> lines.add(subject + fact));
        Stream.of(
                        visible(type.getDeclaredFields()).map(JavaApi::field),
                        visible(type.getDeclaredConstructors()).map(JavaApi::call),
                        methods(type).map(JavaApi::call))
                .flatMap(members -> members.distinct().sorted())
                .forEach(member -> lines.add(subject + member));
        Stream.of(type.getDeclaredClasses())
                .sorted((one, other) -> one.getName().compareTo(other.getName()))
                .forEach(nested -> lines.addAll(of(nested)));
        return lines;
    }

    private static List<String> nature(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(type.isEnum() ? "enum" : type.isInterface() ? "interface" : type.isRecord() ? "record" : "class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(JavaApi::name)
                .filter(parent -> !parent.matches("Object|Record|Enum<.*"))
                .forEach(parent -> facts.add("is a " + parent));
        boolean constructible = type.isInterface()
                || visible(type.getDeclaredConstructors()).findAny().isPresent();
        if (constructible && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            // One line, since a further abstract method would break the user's subclass.
            facts.add("can be extended by implementing "
                    + methods(type)
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return facts;
    }

    /** Inherited ones too, so that a method may move to a superclass. */
    private static Stream<Method> methods(Class<?> type) {
        return Stream.concat(visible(type.getDeclaredMethods()), visible(type.getMethods()))
                .filter(method -> !method.getDeclaringClass().getName().startsWith("java."))
                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                .distinct();
    }

    private static String field(Field field) {
        String line =
                Modifier.toString(field.getModifiers()) + " " + name(field.getGenericType()) + " " + field.getName();
        boolean inlined = Modifier.isStatic(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        try {
            return inlined ? line + " = " + field.get(null) : line;
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String call(Executable call) {
        String head =
                call instanceof Method method ? name(method.getGenericReturnType()) + " " + call.getName() : "new";
        String parameters = names(Stream.of(call.getGenericParameterTypes()));
        String checked = names(Stream.<Class<?>>of(call.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)));
        return Modifier.toString(call.getModifiers() & PROMISED) + " " + head + "("
                + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String names(Stream<? extends Type> types) {
        return types.map(JavaApi::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("java\\.(lang|util)\\.(?=[A-Z])|org\\.wavelets\\.core\\.", "");
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    private static boolean isVisible(int modifiers) {
        return (modifiers & VISIBLE) != 0;
    }
}
