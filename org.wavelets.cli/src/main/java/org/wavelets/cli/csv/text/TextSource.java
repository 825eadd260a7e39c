package org.wavelets.cli.csv.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.DataException;

/** The text of a file, in the encoding that it marks, that the user names or that its bytes fit. */
public final class TextSource {
    private static final int HEAD = 1024;
    private static final double MOST_CONTROLS_IN_TEXT = 0.05;
    private static final char FIRST_BEYOND_ASCII = 0x80;
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final List<String> WORKBOOK_MARKS = List.of("PK\u0003\u0004", "\u00d0\u00cf\u0011\u00e0");

    private final ByteSource bytes;
    private final Charset charset;
    private final int markLength;

    private TextSource(ByteSource bytes, Charset charset, int markLength) {
        this.bytes = bytes;
        this.charset = charset;
        this.markLength = markLength;
    }

    /** The named encoding may be null. */
    public static TextSource of(ByteSource bytes, Charset named, Remarks remarks) throws IOException {
        String head = new String(bytes.rewind().readNBytes(HEAD), ISO_8859_1);
        for (Charset charset : MARKED) {
            String mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
            if (head.startsWith(mark)) {
                return new TextSource(bytes, charset, mark.length());
            }
        }
        if (WORKBOOK_MARKS.stream().anyMatch(head::startsWith)) {
            throw new DataException("The file is a workbook or a zip archive, not text. Save the table as CSV.");
        }
        if (named != null) {
            if (!decodes(bytes, named)) {
                throw new DataException("The file is not " + named + " text. Change --encoding, or leave it out.");
            }
            return new TextSource(bytes, named, 0);
        }
        return new TextSource(bytes, unmarked(bytes, head, remarks), 0);
    }

    /** Starts a pass, which ends the one before it. The reader needs no closing. */
    public Reader rewind() throws IOException {
        InputStream stream = bytes.rewind();
        stream.skipNBytes(markLength);
        return new InputStreamReader(stream, charset);
    }

    private static Charset unmarked(ByteSource bytes, String head, Remarks remarks) throws IOException {
        // Digits and separators leave every other byte of UTF-16 zero.
        int evenZerosOverOdd = IntStream.range(0, head.length())
                .filter(i -> head.charAt(i) == 0)
                .map(i -> i % 2 == 0 ? 1 : -1)
                .sum();
        if (4 * Math.abs(evenZerosOverOdd) > head.length()) {
            return evenZerosOverOdd > 0 ? UTF_16BE : UTF_16LE;
        }
        long controls =
                head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        if (controls > Math.max(1, head.length() * MOST_CONTROLS_IN_TEXT)) {
            throw new DataException("The file holds binary data, not text. Save the table as CSV.");
        }
        if (decodes(bytes, UTF_8)) {
            return UTF_8;
        }
        if (isMostlyUtf8(bytes)) {
            remarks.warn("The file is UTF-8 but for some damaged characters, which were replaced by \ufffd. If it"
                    + " has another encoding, give --encoding.");
            return UTF_8;
        }
        remarks.note("The file is not UTF-8, so it was read as windows-1252. If names look wrong, give --encoding.");
        return Charset.forName("windows-1252");
    }

    private static boolean isMostlyUtf8(ByteSource bytes) throws IOException {
        Reader reader = new InputStreamReader(bytes.rewind(), UTF_8);
        char[] buffer = new char[HEAD];
        long soundOverDamaged = 0;
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
            for (int i = 0; i < count; i++) {
                if (buffer[i] >= FIRST_BEYOND_ASCII) {
                    soundOverDamaged += buffer[i] == '\ufffd' ? -1 : 1;
                }
            }
        }
        return soundOverDamaged > 0;
    }

    private static boolean decodes(ByteSource bytes, Charset charset) throws IOException {
        try {
            new InputStreamReader(bytes.rewind(), charset.newDecoder()).transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
