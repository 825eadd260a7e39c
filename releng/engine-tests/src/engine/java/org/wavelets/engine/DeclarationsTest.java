package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wavelets.engine.harness.Project;

/**
 * The nodes compile against our declarations in releng/knime-api. Each must agree with the real class, as the nodes'
 * bundle sees it. A declaration may leave out what the nodes do not use.
 */
class DeclarationsTest {

    private static final int LINKED_MODIFIERS = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

    @TestFactory
    Stream<DynamicTest> everyDeclarationAgreesWithTheRealClass(@TempDir Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        files(Project.file("releng/knime-api"), ".java").forEach(file -> arguments.add(file.toString()));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));

        ClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        return files(classes, ".class").stream()
                .map(file -> classes.relativize(file).toString().replaceAll("[/\\\\]", "."))
                .map(name -> name.replaceFirst("\\.class$", ""))
                .map(name -> DynamicTest.dynamicTest(name, () -> check(loader.loadClass(name))));
    }

    private static void check(Class<?> declared) throws ReflectiveOperationException {
        Class<?> real = real(declared);
        assertEquals(kind(real), kind(declared));
        assertEquals(access(real.getModifiers()), access(declared.getModifiers()));
        for (Class<?> parent : parents(declared).toList()) {
            assertTrue(real(parent).isAssignableFrom(real), () -> "It does not extend " + parent);
        }
        for (Field field : visible(declared.getDeclaredFields())) {
            checkField(field, real.getField(field.getName()));
        }
        for (Executable constructor : visible(declared.getDeclaredConstructors())) {
            checkCall(constructor, Stream.of(real.getDeclaredConstructors()));
        }
        for (Method method : visible(declared.getDeclaredMethods())) {
            checkCall(method, methods(real));
        }
        if (declared.isAnnotation()) {
            checkAnnotation(declared, real);
        }
    }

    private static void checkField(Field declared, Field real) throws IllegalAccessException {
        assertEquals(real.getType().getName(), declared.getType().getName(), declared.getName());
        assertEquals(access(real.getModifiers()), access(declared.getModifiers()), declared.getName());
        // The compiler copies a constant's value into the nodes.
        boolean mayBeConstant = declared.getType().isPrimitive() || declared.getType() == String.class;
        if (mayBeConstant && Modifier.isStatic(declared.getModifiers()) && declared.get(null) != null) {
            assertEquals(real.get(null), declared.get(null), declared.getName());
        }
    }

    private static void checkCall(Executable declared, Stream<? extends Executable> candidates) {
        Executable real = candidates
                .filter(candidate -> descriptor(candidate).equals(descriptor(declared)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("KNIME has no " + declared));
        assertEquals(access(real.getModifiers()), access(declared.getModifiers()), declared.toString());
        assertEquals(checkedExceptions(real), checkedExceptions(declared), declared.toString());
        if (declared instanceof Method method && method.isDefault()) {
            assertFalse(Modifier.isAbstract(real.getModifiers()), () -> declared + " has no default in KNIME");
        }
    }

    private static void checkAnnotation(Class<?> declared, Class<?> real) throws NoSuchMethodException {
        assertEquals(real.getAnnotation(Retention.class), declared.getAnnotation(Retention.class));
        Target target = real.getAnnotation(Target.class);
        if (target != null && declared.isAnnotationPresent(Target.class)) {
            assertTrue(List.of(target.value())
                    .containsAll(List.of(declared.getAnnotation(Target.class).value())));
        }
        for (Method member : real.getDeclaredMethods()) {
            if (member.getDefaultValue() == null) {
                // Our uses must be made to give what KNIME requires.
                assertEquals(null, declared.getMethod(member.getName()).getDefaultValue(), member.getName());
            }
        }
        for (Method member : declared.getDeclaredMethods()) {
            if (member.getDefaultValue() != null) {
                Object expected = real.getMethod(member.getName()).getDefaultValue();
                assertArrayEquals(texts(expected), texts(member.getDefaultValue()), member.getName());
            }
        }
    }

    private static Class<?> real(Class<?> declared) throws ClassNotFoundException {
        return Platform.getBundle("org.wavelets.knime").loadClass(declared.getName());
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        return type.isEnum() ? "enum" : "class";
    }

    private static String access(int modifiers) {
        return Modifier.toString(modifiers & LINKED_MODIFIERS);
    }

    private static String descriptor(Executable call) {
        Class<?> result = call instanceof Method method ? method.getReturnType() : void.class;
        return call.getName()
                + MethodType.methodType(result, call.getParameterTypes()).toMethodDescriptorString();
    }

    private static List<String> checkedExceptions(Executable call) {
        return Stream.of(call.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(Class::getName)
                .sorted()
                .toList();
    }

    /** A class's own methods, then those that it inherits. */
    private static Stream<Method> methods(Class<?> type) {
        return Stream.concat(Stream.of(type.getDeclaredMethods()), parents(type).flatMap(DeclarationsTest::methods));
    }

    private static Stream<Class<?>> parents(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Objects::nonNull);
    }

    private static <M extends Member> List<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic())
                .toList();
    }

    /** Values from two class loaders compare by their text. */
    private static Object[] texts(Object value) {
        Object[] values = value instanceof Object[] array ? array : new Object[] {value};
        return Arrays.stream(values).map(String::valueOf).toArray();
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> path.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
