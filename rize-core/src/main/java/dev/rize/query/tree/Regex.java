package dev.rize.query.tree;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.rize.error.LimitException;
import dev.rize.error.QueryException;
import dev.rize.query.tree.RegexTokens.Role;
import dev.rize.query.tree.RegexTokens.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A regular expression that runs in linear time. RE2/J is loaded only when this class is. */
public final class Regex {
    private static final int MAX_SIZE = 100_000;
    private static final int MAX_LENGTH = 10_000;

    /** To ignore case, RE2/J visits each code point of a range. About this many cost as much as one instruction. */
    private static final int POINTS_PER_STEP = 64;

    private final Pattern pattern;
    private final boolean whole;
    private final boolean folds;
    private final long size;

    /** Compiles an expression that must match the whole text, or else anywhere in it. */
    public Regex(String expression, boolean whole, boolean ignoreCase) {
        List<Token> tokens = tokensOf(expression);
        this.whole = whole;
        folds = ignoreCase
                || tokens.stream()
                        .anyMatch(token ->
                                token.text().startsWith("(?") && token.text().contains("i"));
        size = checked(instructions(tokens) + (folds ? foldingSteps(tokens) : 0));
        try {
            pattern = Pattern.compile(
                    folds ? OldCyrillic.replacedIn(tokens) : expression, ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        } catch (PatternSyntaxException e) {
            throw new QueryException(
                    "The regular expression is not valid: " + e.getDescription()
                            + ". Use RE2 syntax, which has no back-references or look-around, and put \\ before a sign that is meant literally.",
                    e);
        } catch (StackOverflowError e) {
            throw tooLarge();
        }
    }

    /** Whether a percent sign stands in the expression unescaped and outside a character class. */
    public static boolean hasBarePercent(String expression) {
        return tokensOf(expression).stream()
                .anyMatch(token -> token.role() == Role.PLAIN && token.text().equals("%"));
    }

    /** Refuses a size, of one expression or of several together, that is past the limit. */
    public static long checked(long size) {
        if (size > MAX_SIZE) {
            throw tooLarge();
        }
        return size;
    }

    /** About how many steps it took to compile. */
    public long size() {
        return size;
    }

    public boolean test(String text) {
        try {
            Matcher matcher = pattern.matcher(folds ? OldCyrillic.replacedIn(text) : text);
            return whole ? matcher.matches() : matcher.find();
        } catch (StackOverflowError e) {
            throw tooLarge();
        }
    }

    private static List<Token> tokensOf(String expression) {
        if (expression.length() > MAX_LENGTH) {
            throw tooLarge();
        }
        return RegexTokens.of(expression);
    }

    /** RE2/J writes out counted repetitions, so that a few nested ones would fill the heap. */
    private static long instructions(List<Token> tokens) {
        Deque<Long> enclosing = new ArrayDeque<>();
        long total = 0;
        long last = 0;
        for (Token token : tokens) {
            String text = token.text();
            if (token.role() == Role.IN_CLASS || token.role() == Role.FLAGS) {
                continue;
            } else if (token.role() == Role.COUNT) {
                long repeated = last * largestCount(text);
                total += repeated - last;
                last = repeated;
            } else if (text.startsWith("(")) {
                enclosing.push(total++);
                last = 0;
            } else if (text.equals(")") && !enclosing.isEmpty()) {
                last = ++total - enclosing.pop();
            } else {
                last = "?*+".contains(text) ? last + 1 : 1;
                total++;
            }
            if (total > MAX_SIZE || enclosing.size() > Conditions.MAX_DEPTH) {
                throw tooLarge();
            }
        }
        return total;
    }

    private static long foldingSteps(List<Token> tokens) {
        return tokens.stream()
                .mapToLong(token ->
                        Math.max(0, Math.min(token.high(), Character.MAX_VALUE) - token.low()) / POINTS_PER_STEP)
                .sum();
    }

    private static long largestCount(String braces) {
        long largest = 1;
        long count = 0;
        for (int i = 1; i < braces.length() - 1; i++) {
            count = braces.charAt(i) == ',' ? 0 : Math.min(MAX_SIZE, count * 10 + braces.charAt(i) - '0');
            largest = Math.max(largest, count);
        }
        return largest;
    }

    private static LimitException tooLarge() {
        return new LimitException(
                "The regular expression is too long, or repeats or nests too much. Simplify it, or use IN for a list of values.");
    }
}
