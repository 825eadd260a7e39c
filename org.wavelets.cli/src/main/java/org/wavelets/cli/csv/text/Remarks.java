package org.wavelets.cli.csv.text;

/** Where the reader says what it did with a file. */
public interface Remarks {
    /** Something that the user should act on. */
    void warn(String message);

    /** Something that was guessed, and is almost always right. */
    void note(String message);
}
