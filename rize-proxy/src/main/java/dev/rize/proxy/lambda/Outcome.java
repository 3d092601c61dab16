package dev.rize.proxy.lambda;

import dev.rize.query.code.Code;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a method goes on to do from some point: return a value, or fork on a condition. Forks that lead to the same place
 * share it, which is how the {@code &&} and {@code ||} that the compiler took apart are found again.
 */
final class Outcome {
    private static final int MAX_SIZE = 4000;

    private Code code;
    private @Nullable Outcome ifTrue;
    private @Nullable Outcome ifFalse;
    private int ways;
    private boolean reduced;

    Outcome(Code returned) {
        code = returned;
    }

    Outcome(Code condition, Outcome ifTrue, Outcome ifFalse) {
        this.code = condition;
        this.ifTrue = ifTrue;
        this.ifFalse = ifFalse;
        ifTrue.ways++;
        ifFalse.ways++;
    }

    /** The expression of the whole method. */
    Code toCode() {
        reduce();
        return toCode(new int[1]);
    }

    private void reduce() {
        if (ifTrue == null || ifFalse == null || reduced) {
            return;
        }
        reduced = true;
        do {
            Objects.requireNonNull(ifTrue).reduce();
            Objects.requireNonNull(ifFalse).reduce();
        } while (absorb(true) || absorb(false));
    }

    /** Takes in the fork on one side, if nothing else leads there and it shares its other way with this one. */
    private boolean absorb(boolean side) {
        Outcome next = Objects.requireNonNull(side ? ifTrue : ifFalse);
        Outcome shared = Objects.requireNonNull(side ? ifFalse : ifTrue);
        if (next.ways != 1 || (next.ifTrue != shared && next.ifFalse != shared)) {
            return false;
        }
        boolean goesOnIf = next.ifFalse == shared;
        code = new Code.Both(side ? code : negated(code), goesOnIf ? next.code : negated(next.code));
        ifTrue = goesOnIf ? next.ifTrue : next.ifFalse;
        ifFalse = shared;
        shared.ways--;
        return true;
    }

    /** Shared places are written out each time, so the size is counted. */
    private Code toCode(int[] size) {
        if (++size[0] > MAX_SIZE) {
            throw new Unreadable("code with too many branches");
        }
        if (ifTrue == null || ifFalse == null) {
            return code;
        }
        Code yes = ifTrue.toCode(size);
        Code no = ifFalse.toCode(size);
        if (is(no, 0) || is(no, 1)) {
            Code rest = is(no, 0) ? yes : negated(yes);
            Code both = is(rest, 1) ? code : new Code.Both(code, rest);
            return is(no, 0) ? both : negated(both);
        }
        if (is(yes, 0) || is(yes, 1)) {
            Code both = new Code.Both(negated(code), is(yes, 0) ? no : negated(no));
            return is(yes, 0) ? both : negated(both);
        }
        return new Code.Choice(code, yes, no);
    }

    private static boolean is(Code code, int number) {
        return code instanceof Code.Constant constant && Integer.valueOf(number).equals(constant.value());
    }

    static Code negated(Code code) {
        if (is(code, 0) || is(code, 1)) {
            return new Code.Constant(is(code, 0) ? 1 : 0);
        }
        return code instanceof Code.Not not ? not.operand() : new Code.Not(code);
    }
}
