package dev.rize.query.tree;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import java.util.ArrayDeque;
import java.util.Deque;

/** A regular expression that runs in linear time. RE2/J is loaded only when this class is. */
public final class Regex {
    private static final int MAX_STEPS = 100_000;
    private static final int MAX_LENGTH = 10_000;

    private final Pattern pattern;
    private final boolean whole;

    /** Compiles an expression that must match the whole text, or else anywhere in it. */
    public Regex(String expression, boolean whole, boolean ignoreCase) {
        this.whole = whole;
        checkSize(expression);
        try {
            pattern = Pattern.compile(expression, ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        } catch (PatternSyntaxException e) {
            throw new QueryException(
                    "The regular expression is not valid: " + e.getDescription()
                            + ". Use RE2 syntax, which has no back-references or look-around, and put \\ before a sign that is meant literally.",
                    e);
        } catch (StackOverflowError e) {
            throw tooLarge();
        }
    }

    public boolean test(String text) {
        try {
            return whole
                    ? pattern.matcher(text).matches()
                    : pattern.matcher(text).find();
        } catch (StackOverflowError e) {
            throw tooLarge();
        }
    }

    /** RE2/J writes out counted repetitions, so that a few nested ones would fill the heap. */
    private static void checkSize(String expression) {
        if (expression.length() > MAX_LENGTH) {
            throw tooLarge();
        }
        Deque<Long> enclosing = new ArrayDeque<>();
        long steps = 0;
        long last = 0;
        for (int i = 0; i < expression.length(); i = endOfToken(expression, i)) {
            char sign = expression.charAt(i);
            if (sign == '(') {
                enclosing.push(steps);
                steps = 0;
            } else if (sign == ')' && !enclosing.isEmpty()) {
                last = steps;
                steps += enclosing.pop();
            } else if (sign == '{') {
                long repeated = last * Math.max(1, largestCount(expression, i + 1));
                steps += repeated - last;
                last = repeated;
            } else if (Character.digit(sign, 10) < 0 && ",}?*+".indexOf(sign) < 0) {
                last = 1;
                steps++;
            } else {
                steps++;
                last = Math.max(last, 1);
            }
            if (steps > MAX_STEPS || enclosing.size() > Conditions.MAX_DEPTH) {
                throw tooLarge();
            }
        }
    }

    /** Passes over an escape, a quotation or a character class as a whole. */
    static int endOfToken(String expression, int start) {
        if (expression.startsWith("\\Q", start)) {
            int end = expression.indexOf("\\E", start);
            return end < 0 ? expression.length() : end + 2;
        }
        if (expression.charAt(start) != '[') {
            return Math.min(expression.length(), start + (expression.charAt(start) == '\\' ? 2 : 1));
        }
        int at = start + (expression.startsWith("[^", start) ? 2 : 1);
        do {
            int named = expression.startsWith("[:", at) ? expression.indexOf(":]", at) : -1;
            at = named >= 0 ? named + 2 : at + (expression.startsWith("\\", at) ? 2 : 1);
        } while (at < expression.length() && expression.charAt(at) != ']');
        return Math.min(expression.length(), at + 1);
    }

    /** Whether a percent sign stands in the expression unescaped and outside a character class. */
    public static boolean hasBarePercent(String expression) {
        for (int i = 0; i < expression.length(); i = endOfToken(expression, i)) {
            if (expression.charAt(i) == '%') {
                return true;
            }
        }
        return false;
    }

    private static long largestCount(String expression, int start) {
        long largest = 0;
        long count = 0;
        for (int i = start; i < expression.length() && "0123456789,".indexOf(expression.charAt(i)) >= 0; i++) {
            count = expression.charAt(i) == ',' ? 0 : Math.min(MAX_STEPS, count * 10 + expression.charAt(i) - '0');
            largest = Math.max(largest, count);
        }
        return largest;
    }

    private static LimitException tooLarge() {
        return new LimitException(
                "The regular expression is too long, or repeats or nests too much. Simplify it, or use IN for a list of values.");
    }
}
