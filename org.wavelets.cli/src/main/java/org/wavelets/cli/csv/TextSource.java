package org.wavelets.cli.csv;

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
import java.util.function.Consumer;
import org.wavelets.analysis.DataException;

/** The text of a file, in the encoding that it marks, that the user names or that its bytes fit. */
final class TextSource {
    private static final int HEAD = 1024;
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
    static TextSource of(ByteSource bytes, Charset named, Consumer<String> warnings) throws IOException {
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
        if (head.indexOf(0) >= 0) {
            return new TextSource(bytes, unmarkedUtf16(head), 0);
        }
        if (decodes(bytes, UTF_8)) {
            return new TextSource(bytes, UTF_8, 0);
        }
        warnings.accept("The file is not UTF-8, so it was read as windows-1252. If names look wrong, give --encoding.");
        return new TextSource(bytes, Charset.forName("windows-1252"), 0);
    }

    /** Starts a pass, which ends the one before it. The reader needs no closing. */
    Reader rewind() throws IOException {
        InputStream stream = bytes.rewind();
        stream.skipNBytes(markLength);
        return new InputStreamReader(stream, charset);
    }

    /** Digits and separators leave every other byte of UTF-16 zero. */
    private static Charset unmarkedUtf16(String head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) < head.length() / 4) {
            throw new DataException("The file holds binary data, not text. Save the table as CSV.");
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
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
