package dev.rize.query.lambda;

import dev.rize.query.code.Code;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;

/** Writes code as Java, for a plan. Values stand as {@code ?}, so that no data gets into a log. */
final class CodeText {
    private CodeText() {}

    static String of(Code code) {
        if (code instanceof Code.Parameter parameter) {
            return parameter.depth() == 0 ? "row" : parameter.depth() == 1 ? "each" : "each" + parameter.depth();
        } else if (code instanceof Code.Read read) {
            return (read.owner() == null ? read.field().getDeclaringClass().getSimpleName() : of(read.owner())) + "."
                    + read.field().getName();
        } else if (code instanceof Code.Call call) {
            return of(call);
        } else if (code instanceof Code.Cast cast) {
            return "(" + cast.to() + ") " + of(cast.value());
        } else if (code instanceof Code.Arithmetic sum) {
            return "(" + of(sum.left()) + " " + sum.operator() + " " + of(sum.right()) + ")";
        } else if (code instanceof Code.Compare compare) {
            return of(compare.left()) + " "
                    + List.of("", "<", "==", "<=", ">", "!=", ">=", "").get(compare.outcomes() & Comparisons.ORDERED)
                    + " " + of(compare.right());
        } else if (code instanceof Code.Same same) {
            return of(same.left()) + " == " + of(same.right());
        } else if (code instanceof Code.Function function) {
            return of(function.parameter()) + " -> ...";
        } else if (code instanceof Code.Concatenation text) {
            return "(" + joined(text.parts(), " + ") + ")";
        }
        return code instanceof Code.Unknown unknown
                ? unknown.what()
                : code instanceof Code.Constant constant && constant.value() == null ? "null" : "?";
    }

    private static String of(Code.Call call) {
        String owner = call.target().getDeclaringClass().getSimpleName();
        List<Code> arguments = call.arguments();
        if (!(call.target() instanceof Method method)) {
            return "new " + owner + "(" + joined(arguments, ", ") + ")";
        } else if (Modifier.isStatic(method.getModifiers())) {
            return owner + "." + method.getName() + "(" + joined(arguments, ", ") + ")";
        }
        return of(arguments.get(0)) + "." + method.getName() + "("
                + joined(arguments.subList(1, arguments.size()), ", ") + ")";
    }

    private static String joined(List<Code> parts, String separator) {
        return parts.stream().map(CodeText::of).collect(Collectors.joining(separator));
    }
}
