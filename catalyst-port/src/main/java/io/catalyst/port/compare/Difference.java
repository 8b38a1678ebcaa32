package io.catalyst.port.compare;

/** Where two answers part, and what each has there. */
record Difference(String place, String old, String fresh) {
    static final String NOTHING = "(nothing)";

    Difference below(String step) {
        return new Difference(step + place, old, fresh);
    }
}
