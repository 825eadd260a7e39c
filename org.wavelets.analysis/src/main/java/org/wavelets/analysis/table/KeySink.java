package org.wavelets.analysis.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;

/** A group column, held as one code per row. Codes count up in order of first appearance; missing is a key too. */
public final class KeySink extends ColumnSink {
    private static final int KEYS_PER_CHECK = 4096;
    private static final int BYTES_PER_KEY = 200;

    private final Map<String, Integer> codeOfKey = new HashMap<>();
    private final List<String> keys = new ArrayList<>();
    private int[] codes;
    private int size;

    KeySink(int column, int capacity) {
        super(column, Role.GROUP);
        codes = new int[capacity];
    }

    @Override
    public void addText(String text) {
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, Growth.next(size, Integer.BYTES));
        }
        Integer code = codeOfKey.get(text);
        codes[size++] = code == null ? register(text) : code;
    }

    @Override
    public void addMissing() {
        addText(null);
    }

    @Override
    public int size() {
        return size;
    }

    /** The number of different keys so far. */
    public int keyCount() {
        return keys.size();
    }

    public int code(int row) {
        return codes[row];
    }

    /** The row's key, or null where it is missing. */
    public String key(int row) {
        return keys.get(codes[row]);
    }

    private int register(String key) {
        int code = keys.size();
        if (code % KEYS_PER_CHECK == KEYS_PER_CHECK - 1) {
            Limits.requireMemory(
                    (long) KEYS_PER_CHECK * BYTES_PER_KEY + (long) code * Long.BYTES,
                    "Reading more than " + Messages.count(code, "group"));
        }
        Limits.requireAtMost(code + 1L, Limits.MAX_GROUPS, "groups");
        codeOfKey.put(key, code);
        keys.add(key);
        return code;
    }
}
