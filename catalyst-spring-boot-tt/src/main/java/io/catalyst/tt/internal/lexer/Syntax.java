package io.catalyst.tt.internal.lexer;

/** The options that change how a file is read. */
public record Syntax(Tags tags, Chomp preChomp, Chomp postChomp, boolean interpolate, boolean anyCase) {
    public static final Syntax DEFAULT = new Syntax(Tags.DEFAULT, Chomp.NONE, Chomp.NONE, false, false);
}
