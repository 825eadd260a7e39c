package org.wavelets.analysis.option;

import java.util.List;
import java.util.stream.Stream;

/** When an option applies. A dialog hides the option otherwise, and a command says that it was ignored. */
public sealed interface Condition {
    Condition ALWAYS = new Always();

    /** Only a dialog knows the columns beforehand, so for a command this always holds. */
    Condition HAS_TEXT_COLUMN = new HasTextColumn();

    boolean holds(Values values);

    /** The words after "when": "--method is paper". Empty if it always holds on the command line. */
    String inWords();

    /** The options that it reads. */
    default Stream<Option<?>> inputs() {
        return Stream.empty();
    }

    default Condition and(Condition other) {
        return this == ALWAYS ? other : other == ALWAYS ? this : new Both(this, other);
    }

    default Condition or(Condition other) {
        return new Either(this, other);
    }

    /** No condition. */
    record Always() implements Condition {
        @Override
        public boolean holds(Values values) {
            return true;
        }

        @Override
        public String inWords() {
            return "";
        }
    }

    /** Something that is never so in this analysis. */
    record Never(String inWords) implements Condition {
        @Override
        public boolean holds(Values values) {
            return false;
        }
    }

    /** The input has a column of text. */
    record HasTextColumn() implements Condition {
        @Override
        public boolean holds(Values values) {
            return true;
        }

        @Override
        public String inWords() {
            return "";
        }
    }

    /** A switch is on, or any other option has left its default; or the opposite. */
    record IsSet(Option<?> option, boolean expected) implements Condition {
        @Override
        public Stream<Option<?>> inputs() {
            return Stream.of(option);
        }

        @Override
        public boolean holds(Values values) {
            Object value = values.get(option);
            return expected == (value instanceof Boolean on ? on : !value.equals(option.initial()));
        }

        @Override
        public String inWords() {
            return option.flag() + (expected ? " is given" : " is not given");
        }
    }

    /** A choice has one of these values, or none of them. */
    record IsOneOf(Option<?> option, List<String> ids, boolean expected) implements Condition {
        @Override
        public Stream<Option<?>> inputs() {
            return Stream.of(option);
        }

        @Override
        public boolean holds(Values values) {
            return expected == ids.contains((String) values.stored(option));
        }

        @Override
        public String inWords() {
            return option.flag() + (expected ? " is " : " is not ") + String.join(" or ", ids);
        }
    }

    /** Both hold. */
    record Both(Condition first, Condition second) implements Condition {
        @Override
        public Stream<Option<?>> inputs() {
            return Stream.concat(first.inputs(), second.inputs());
        }

        @Override
        public boolean holds(Values values) {
            return first.holds(values) && second.holds(values);
        }

        @Override
        public String inWords() {
            String one = part(first);
            String other = part(second);
            return one.isEmpty() || other.isEmpty() ? one + other : one + " and " + other;
        }

        private static String part(Condition condition) {
            return (condition instanceof Either ? "either " : "") + condition.inWords();
        }
    }

    /** At least one holds. */
    record Either(Condition first, Condition second) implements Condition {
        @Override
        public Stream<Option<?>> inputs() {
            return Stream.concat(first.inputs(), second.inputs());
        }

        @Override
        public boolean holds(Values values) {
            return first.holds(values) || second.holds(values);
        }

        @Override
        public String inWords() {
            return first.inWords() + " or " + second.inWords();
        }
    }
}
