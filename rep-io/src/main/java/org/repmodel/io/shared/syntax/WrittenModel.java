package org.repmodel.io.shared.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.repmodel.api.InputException;
import org.repmodel.api.model.Constraint;
import org.repmodel.api.model.Definition;
import org.repmodel.api.model.Expression;
import org.repmodel.api.model.Operator;
import org.repmodel.api.model.Parameter;
import org.repmodel.api.shared.Cell;
import org.repmodel.api.shared.Limits;
import org.repmodel.api.shared.Names;

/** What lavaan syntax says, before any default is added. */
final class WrittenModel {
    /** A parameter with all the modifiers written for it. */
    record Term(Token at, Parameter row, List<Modifier> modifiers) {}

    private final Map<Cell, Term> terms = new LinkedHashMap<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    /** For each definition, its name and then the labels that it uses. */
    private final List<List<Token>> definitionTokens = new ArrayList<>();

    private final List<Token> constraintLabels = new ArrayList<>();

    WrittenModel(String syntax) {
        Lexer.formulas(syntax).forEach(this::read);
        if (terms.isEmpty()) {
            throw new InputException("The model syntax has no formula with =~, ~ or ~~.");
        }
    }

    private void read(List<Token> tokens) {
        Cursor cursor = new Cursor(tokens);
        Token operator = tokens.stream()
                .filter(token -> Lexer.OPERATORS.stream().anyMatch(token::is))
                .findFirst()
                .orElseThrow(() -> tokens.get(0).error("this formula has none of the operators =~, ~, ~~, := and ==."));
        if (operator.is(":=")) {
            List<Token> used = new ArrayList<>(List.of(cursor.name("the name of the defined parameter")));
            cursor.expect(":=");
            definitions.add(Definition.of(used.get(0).text(), new ExpressionParser(cursor, used).sum()));
            definitionTokens.add(used);
        } else if (operator.is("==")) {
            ExpressionParser parser = new ExpressionParser(cursor, constraintLabels);
            Expression left = parser.sum();
            cursor.expect("==");
            constraints.add(new Constraint(left, parser.sum()));
        } else {
            readRelation(cursor, operator);
        }
        cursor.expectEnd("'+'");
    }

    private void readRelation(Cursor cursor, Token operator) {
        List<Token> lefts = new ArrayList<>();
        do {
            lefts.add(cursor.name("a variable"));
        } while (cursor.accept("+"));
        cursor.expect(operator.text());
        cursor.accept("+");
        do {
            List<Modifier> modifiers = new ArrayList<>();
            while (!isLastOfTerm(cursor)) {
                modifiers.add(Modifier.parse(cursor));
                cursor.expect("*");
            }
            Token right = cursor.next();
            if (operator.is("~")
                    && right.kind() == Token.Kind.NUMBER
                    && right.text().equals("0")
                    && modifiers.isEmpty()) {
                modifiers.add(new Modifier(right, List.of(new Modifier.Setting(Modifier.Kind.FIXED, 0, ""))));
            } else if (!right.isName() && !(operator.is("~") && right.text().equals("1"))) {
                throw right.expected("a variable");
            }
            lefts.forEach(left -> add(right, row(left.text(), operator, right), modifiers));
        } while (cursor.accept("+"));
    }

    private static boolean isLastOfTerm(Cursor cursor) {
        boolean word = cursor.peek().isName() || cursor.peek().kind() == Token.Kind.NUMBER;
        return word && !cursor.peek(1).is("*") && !cursor.peek(1).is("(");
    }

    private static Parameter row(String left, Token operator, Token right) {
        if (operator.is("=~")) {
            return Parameter.loading(left, right.text());
        }
        if (operator.is("~~")) {
            return Parameter.covariance(left, right.text());
        }
        return right.isName() ? Parameter.regression(left, right.text()) : Parameter.intercept(left);
    }

    /** A parameter may be written again to give it another modifier, as in {@code NA*x + a*x}. */
    private void add(Token at, Parameter row, List<Modifier> modifiers) {
        if (row.operator() != Operator.COVARIANCE && row.lhs().equals(row.rhs())) {
            throw at.error("'" + row.lhs() + "' cannot predict or measure itself.");
        }
        variables.add(row.lhs());
        if (row.operator() != Operator.INTERCEPT) {
            variables.add(row.rhs());
        }
        if (variables.size() > Limits.VARIABLES) {
            throw at.error("the model is past the limit of " + Limits.VARIABLES + " variables.");
        }
        Term earlier = terms.putIfAbsent(Cell.of(row), new Term(at, row, new ArrayList<>(modifiers)));
        if (earlier == null) {
            return;
        }
        boolean addsNothing = modifiers.isEmpty() && earlier.modifiers().isEmpty();
        if (addsNothing || earlier.row().operator() != row.operator()) {
            throw at.error("'" + row.formula() + "' is already in the model, at line "
                    + earlier.at().line() + ".");
        }
        earlier.modifiers().addAll(modifiers);
    }

    Collection<Term> terms() {
        return terms.values();
    }

    /** Returns the variables in order of first appearance. */
    Set<String> variables() {
        return variables;
    }

    List<Definition> definitions() {
        return definitions;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    /** Checks that expressions use only these labels and earlier definitions. */
    void checkLabels(Set<String> rowLabels) {
        Set<String> known = new LinkedHashSet<>(rowLabels);
        for (List<Token> tokens : definitionTokens) {
            tokens.subList(1, tokens.size()).forEach(label -> requireKnown(label, known));
            if (!known.add(tokens.get(0).text())) {
                throw tokens.get(0).error("the label '" + tokens.get(0).text() + "' is already in use.");
            }
        }
        constraintLabels.forEach(label -> requireKnown(label, known));
    }

    private static void requireKnown(Token label, Set<String> known) {
        if (!known.contains(label.text())) {
            throw label.error("no parameter or earlier definition has the label '" + label.text() + "'."
                    + Names.suggestion(label.text(), known));
        }
    }
}
