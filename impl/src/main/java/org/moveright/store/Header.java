package org.moveright.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.moveright.StoreException;
import org.moveright.StoreException.Reason;

/**
 * The first words of every store's file.
 *
 * @param kind the store's name, of at most 16 letters
 * @param first the first of two sizes that are fixed when the file is made
 * @param second the other
 */
public record Header(String kind, long first, long second) {
  /** How many words the header takes. */
  public static final int WORDS = 16;

  /** Where a checked word gives the block from which all else is reached, or 0 if there is none. */
  public static final int ROOT = 8;

  /** Where a checked word gives a digest of a file that was closed, or 0. */
  public static final int SEAL = 9;

  /** Where a checked word gives how many words the file must have. */
  static final int LENGTH = 7;

  private static final long MAGIC = wordsOf("MOVERGHT")[0];
  private static final long VERSION = 1;
  private static final int SUM = 6;

  /** Returns the whole of a new file. */
  long[] newFile() {
    long[] name = wordsOf(kind);
    long[] words =
        Arrays.copyOf(new long[] {MAGIC, VERSION, name[0], name[1], first, second}, WORDS);
    words[SUM] = Checksum.add(0, words, 0, SUM);
    words[LENGTH] = Checksum.checkedWord(LENGTH, WORDS);
    words[ROOT] = Checksum.checkedWord(ROOT, 0);
    words[SEAL] = Checksum.checkedWord(SEAL, 0);
    return words;
  }

  static Header read(Medium medium, String kind) throws StoreException {
    if (medium.length() == 0 || medium.read(0) != MAGIC) {
      throw new StoreException(
          Reason.FOREIGN,
          medium
              + " is not a Moveright store, or its header is damaged: it lacks the magic number");
    }
    if (medium.length() < WORDS) {
      throw new StoreException(Reason.TRUNCATED, medium + " is truncated, within its header");
    }
    long[] words = new long[WORDS];
    medium.read(0, words, WORDS);
    // Before the checksum, which a later format may keep elsewhere.
    if (words[1] > VERSION) {
      throw new StoreException(
          Reason.NEWER_VERSION,
          "%s has format version %d, which is newer than this release's %d"
              .formatted(medium, words[1], VERSION));
    }
    boolean sound = words[1] == VERSION && words[SUM] == Checksum.add(0, words, 0, SUM);
    for (int at = LENGTH; at < WORDS; at++) {
      sound &= at <= SEAL ? Checksum.payloadOf(at, words[at]) != Checksum.BAD : words[at] == 0;
    }
    if (!sound) {
      throw new StoreException(Reason.DAMAGED, medium + " is damaged: its header fails its check");
    }
    String found = textOf(words[2], words[3]);
    if (!found.equals(kind)) {
      throw new StoreException(
          Reason.WRONG_KIND, "%s is of the wrong kind: %s, not %s".formatted(medium, found, kind));
    }
    return new Header(kind, words[4], words[5]);
  }

  private static long[] wordsOf(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(text.getBytes(US_ASCII));
    return new long[] {bytes.getLong(0), bytes.getLong(Long.BYTES)};
  }

  private static String textOf(long first, long second) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    return new String(bytes.putLong(first).putLong(second).array(), US_ASCII).trim();
  }
}
