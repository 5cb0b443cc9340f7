package org.repmodel.io.shared.syntax;

import java.util.List;

/** A position in one formula's tokens. It stays at the END token once it is there. */
final class Cursor {
    private final List<Token> tokens;
    private int position;

    Cursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    /** Moves past this symbol if it is next, and returns whether it was. */
    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        position += found ? 1 : 0;
        return found;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw peek().expected("'" + symbol + "'");
        }
    }

    Token name(String what) {
        if (!peek().isName()) {
            throw peek().expected(what);
        }
        return next();
    }

    double number() {
        Token token = next();
        if (token.kind() != Token.Kind.NUMBER) {
            throw token.expected("a number");
        }
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw token.error("the number " + token.text() + " is too large.");
        }
        return value;
    }

    void expectEnd(String alternative) {
        if (peek().kind() != Token.Kind.END) {
            throw peek().expected(alternative + " or the end of the formula");
        }
    }
}
