package org.wavelets.dialogs;

import static org.wavelets.dialogs.JavaText.fieldName;
import static org.wavelets.dialogs.JavaText.literal;
import static org.wavelets.dialogs.JavaText.typeName;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.ValueType.Storage;
import org.wavelets.analysis.option.Values;

/** The source of one node's parameters: a field for each option, and the small classes that its annotations name. */
final class ParametersSource {
    private static final String KNIME = "org.knime.node.parameters.";
    private static final String SHARED = "org.wavelets.knime.dialog.";
    private static final String ALWAYS = "form.getConstant(input -> true)";

    private static final String CLASS = """
        // Written by the build from the declaration of %1$s. Change that, not this file.
        package %2$s;

        @org.knime.node.parameters.migration.LoadDefaultsForAbsentFields
        final class %3$s extends org.wavelets.knime.dialog.AnalysisParameters {
        %4$s
            @Override
            protected String command() {
                return "%1$s";
            }

            @Override
            protected org.wavelets.analysis.option.Values values() {
                return org.wavelets.analysis.option.Values.NONE%5$s;
            }
        %6$s}
        """;

    private static final String PREDICATE = """
        @Override
                public org.knime.node.parameters.updates.EffectPredicate init(PredicateInitializer form) {
                    return %s;
                }""";

    private final Declaration declaration;
    private final List<Option<?>> options;
    private final List<String> nested = new ArrayList<>();

    /** The keys of the options that conditions read. */
    private final Set<String> referenced;

    ParametersSource(Declaration declaration) {
        this.declaration = declaration;
        this.options = declaration.options().stream().filter(Option::inDialog).toList();
        this.referenced = options.stream()
                .flatMap(option -> option.condition().inputs())
                .map(Option::key)
                .collect(Collectors.toSet());
    }

    /** The class lies beside the node's factory, whose package is the command's name without dashes. */
    String qualifiedName() {
        return packageName() + "." + className();
    }

    String text() {
        nested.clear();
        String fields = options.stream().map(this::field).collect(Collectors.joining("\n"));
        String values = options.stream()
                .map(option -> "\n                .withStored(%s, %s)"
                        .formatted(literal(option.key()), fieldName(option.key())))
                .collect(Collectors.joining());
        return CLASS.formatted(declaration.name(), packageName(), className(), fields, values, String.join("", nested));
    }

    private String packageName() {
        return "org.wavelets.knime." + declaration.name().replace("-", "");
    }

    private String className() {
        return typeName(declaration.name()) + "Parameters";
    }

    private String field(Option<?> option) {
        List<String> annotations = new ArrayList<>();
        String section = typeName(option.section().name().toLowerCase(Locale.ROOT));
        annotations.add("layout.Layout(" + SHARED + "Sections." + section + ".class)");
        annotations.add("persistence.Persist(configKey = " + literal(option.key()) + ")");
        annotations.add("Widget(title = %s, advanced = %s, description = %s)"
                .formatted(
                        literal(DialogText.title(option)),
                        option.isAdvanced(),
                        literal(DialogText.description(option))));
        addChoices(option, annotations);
        option.type().range().ifPresent(range -> annotations.add(limits(option, range)));
        addRelations(option, annotations);
        return annotations.stream().map(text -> "    @" + KNIME + text + "\n").collect(Collectors.joining())
                + "    %s %s = %s;\n"
                        .formatted(fieldType(option), fieldName(option.key()), literal(Values.NONE.stored(option)));
    }

    private void addChoices(Option<?> option, List<String> annotations) {
        boolean namesColumns = option.type().columns().isPresent();
        if (namesColumns || !option.type().entries().isEmpty()) {
            String constructor = "%sChoices() { super(%s, %s); }"
                    .formatted(typeName(option.key()), literal(declaration.name()), literal(option.key()));
            String provider = nest(option, "Choices", "extends " + SHARED + "Choices", constructor);
            annotations.add("widget.choices.ChoicesProvider(" + provider + ")");
        }
        if (option.type().storage() == Storage.TEXTS && option.section() == Section.SERIES) {
            annotations.add("widget.choices.filter.TwinlistWidget(excludedLabel = \"Available\", "
                    + "includedLabel = \"Analysed\")");
        }
    }

    /** KNIME's default for a limit is an internal class, so an open side gets the type's own limit. */
    private String limits(Option<?> option, Range range) {
        double widest = option.type().storage() == Storage.INTEGER ? Integer.MAX_VALUE : Double.MAX_VALUE;
        double min = Math.max(-widest, range.automatic() ? Math.min(0, range.min()) : range.min());
        return "widget.number.NumberInputWidget(minValidation = %s, maxValidation = %s)"
                .formatted(
                        limit(option, "Min", min, range.open() && !range.automatic()),
                        limit(option, "Max", Math.min(widest, range.max()), range.open()));
    }

    private String limit(Option<?> option, String side, double value, boolean exclusive) {
        return nest(
                option,
                side,
                "extends " + KNIME + "widget.number.NumberInputWidgetValidation." + side + "Validation",
                "@Override protected double get%s() { return %s; }\n        ".formatted(side, value)
                        + "@Override public boolean isExclusive() { return " + exclusive + "; }");
    }

    /** How the field depends on other fields and on older workflows, and they on it. */
    private void addRelations(Option<?> option, List<String> annotations) {
        if (referenced.contains(option.key())) {
            String type = "implements " + KNIME + "updates.ParameterReference<" + boxedType(option) + ">";
            annotations.add("updates.ValueReference(" + nest(option, "Reference", type, "") + ")");
        }
        if (!option.condition().equals(Condition.ALWAYS)) {
            String provider = nest(
                    option,
                    "Applies",
                    "implements " + KNIME + "updates.EffectPredicateProvider",
                    PREDICATE.formatted(predicate(option.condition())));
            annotations.add(
                    "updates.Effect(predicate = " + provider + ", type = " + KNIME + "updates.Effect.EffectType.SHOW)");
        }
        option.storedWhenAbsent().ifPresent(stored -> {
            String provider = nest(
                    option,
                    "WhenAbsent",
                    "implements " + KNIME + "migration.DefaultProvider<" + boxedType(option) + ">",
                    "@Override public %s getDefault() { return %s; }".formatted(boxedType(option), literal(stored)));
            annotations.add("migration.Migration(" + provider + ")");
        });
    }

    private String predicate(Condition condition) {
        if (condition instanceof Condition.Both both) {
            return predicate(both.first()) + ".and(" + predicate(both.second()) + ")";
        }
        if (condition instanceof Condition.Either either) {
            return predicate(either.first()) + ".or(" + predicate(either.second()) + ")";
        }
        if (condition instanceof Condition.IsOneOf choice) {
            String any = choice.ids().stream()
                    .map(id -> isEqualTo(choice.option(), id))
                    .reduce((one, other) -> one + ".or(" + other + ")")
                    .orElseThrow();
            return choice.expected() ? any : any + ".negate()";
        }
        if (condition instanceof Condition.IsSet set) {
            return isSet(set.option())
                    .map(test -> set.expected() ? test : test + ".negate()")
                    .orElse(ALWAYS);
        }
        return condition instanceof Condition.HasTextColumn
                ? "form.getConstant(" + SHARED + "Choices::hasTextColumn)"
                : ALWAYS;
    }

    private Optional<String> isSet(Option<?> option) {
        if (declaration
                .optionalInput()
                .map(Option::key)
                .filter(option.key()::equals)
                .isPresent()) {
            return Optional.of("form.getConstant(input -> input.getInTableSpec(0).isPresent())");
        }
        return switch (option.type().storage()) {
            case SWITCH -> Optional.of("form.getBoolean(" + reference(option) + ").isTrue()");
            case TEXT -> Optional.of(isEqualTo(option, Values.NONE.stored(option)) + ".negate()");
            // KNIME's rules can test neither a number nor an empty list, so what depends on one is always shown.
            default -> Optional.empty();
        };
    }

    private String isEqualTo(Option<?> option, Object stored) {
        return "form.getString(" + reference(option) + ").isEqualTo(" + literal(stored) + ")";
    }

    private String reference(Option<?> option) {
        return typeName(option.key()) + "Reference.class";
    }

    /** Adds a nested class, and returns its literal. */
    private String nest(Option<?> option, String suffix, String supertype, String body) {
        String name = typeName(option.key()) + suffix;
        nested.add("\n    static final class %s %s {\n        %s\n    }\n".formatted(name, supertype, body));
        return name + ".class";
    }

    private static String fieldType(Option<?> option) {
        return switch (option.type().storage()) {
            case SWITCH -> "boolean";
            case INTEGER -> "int";
            case LONG -> "long";
            case NUMBER -> "double";
            case TEXT -> "String";
            case TEXTS -> "String[]";
        };
    }

    private static String boxedType(Option<?> option) {
        return option.type().storage() == Storage.INTEGER ? "Integer" : typeName(fieldType(option));
    }
}
