package io.catalyst.tt.internal.value;

/** What one template or one page may take. The manual states these. */
public final class Limits {
    /** The bytes of a file. */
    public static final int FILE = 1_000_000;

    /** The words, signs and pieces of text in a file. */
    public static final int TOKENS = 200_000;

    /** Directives and brackets within one another, in one file. */
    public static final int NESTING = 100;

    /** The TAGS directives of a file. */
    public static final int TAGS = 1000;

    /** The characters of a block's name, with those of the blocks around it, and of the marks that TAGS gives. */
    public static final int NAME = 250;

    /** Files, blocks and macros that call one another. */
    public static final int CALLS = 200;

    /** The tests of one WHILE. This is Perl's limit. */
    public static final int WHILE = 1000;

    /** The calls and the rounds of loops, in one page. */
    public static final int STEPS = 5_000_000;

    /** The characters of a page, or of any text in it. */
    public static final int TEXT = 5_000_000;

    /** The items of a list that a template makes. */
    public static final int ITEMS = 250_000;

    /**
     * The bytes, roughly, of all that a page has made and still holds. The application's lists and maps are not
     * counted.
     */
    public static final int MEMORY = 50_000_000;

    /** The characters of a regex. */
    public static final int REGEX = 10_000;

    /** How often one use of a regex may read a character. */
    public static final int MATCHING = 100_000_000;

    private Limits() {}

    /** Returns the length, if a text may have it. */
    public static int ofText(long length) {
        if (length > TEXT) {
            throw Failure.limit("a text would be longer than " + TEXT + " characters");
        }
        return (int) Math.max(0, length);
    }

    /** Returns the size, if a list may have it. */
    public static int ofList(long size) {
        if (size > ITEMS) {
            throw Failure.limit("a list would have more than " + ITEMS + " items");
        }
        return (int) Math.max(0, size);
    }

    /** Checks that a page may hold so many bytes. */
    public static void ofMemory(long bytes) {
        if (bytes > MEMORY) {
            throw Failure.limit("the page's values would take more than " + MEMORY + " bytes");
        }
    }
}
