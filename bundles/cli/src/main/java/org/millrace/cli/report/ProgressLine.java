package org.millrace.cli.report;

/** The last line of standard error, which on a terminal is drawn again and again. */
public final class ProgressLine {
    /** Set by the start script if standard error is a terminal. */
    public static final boolean IS_SHOWN = Boolean.getBoolean("millrace.terminal");

    private static final String CLEAR = IS_SHOWN ? "\r\033[K" : "";

    private ProgressLine() {}

    public static void draw(String text) {
        System.err.print(CLEAR + text + "\r");
    }

    public static void clear() {
        System.err.print(CLEAR);
    }

    /** Prints a line that stays, in its place. */
    public static void printOver(String line) {
        System.err.println(CLEAR + line);
    }
}
