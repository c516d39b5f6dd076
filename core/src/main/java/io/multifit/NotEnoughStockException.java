package io.multifit;

/** No packing within the stock was found. It says how many bins of the largest kind are missing. */
public final class NotEnoughStockException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The bins that are proven to be missing. */
  private final int atLeast;

  /** The further bins with which a packing was found. */
  private final int enough;

  /**
   * Makes the exception.
   *
   * @param capacity the largest capacity, as the message is to show it
   */
  public NotEnoughStockException(String capacity, int atLeast, int enough) {
    super(describe(capacity, atLeast, enough));
    this.atLeast = atLeast;
    this.enough = enough;
  }

  /** Returns how many bins are proven to be missing, which is 0 if the stock may yet suffice. */
  public int atLeast() {
    return atLeast;
  }

  /** Returns with how many more bins a packing was found. */
  public int enough() {
    return enough;
  }

  private static String describe(String capacity, int atLeast, int enough) {
    String bins = enough + (enough == 1 ? " more bin of " : " more bins of ") + capacity;
    if (atLeast == 0) {
      return "no packing within the stock was found, though one may exist; it fits with " + bins;
    }
    return "too little stock: it takes "
        + (atLeast == enough ? bins : "at least " + atLeast + " and at most " + bins);
  }
}
