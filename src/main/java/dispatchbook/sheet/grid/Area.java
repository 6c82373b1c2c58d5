package dispatchbook.sheet.grid;

/** A rectangle of cells, counted from 0, with both ends included. */
public record Area(int top, int left, int bottom, int right) {
    public boolean holds(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    /** As in {@code A1:H4}, or {@code A1} for one cell. */
    public String address() {
        return top == bottom && left == right ? address(top, left) : address(top, left) + ":" + address(bottom, right);
    }

    public static String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Reads {@code B3} or {@code B3:D9}, and throws {@link IllegalArgumentException} on anything else. */
    public static Area parse(String address) {
        int colon = address.indexOf(':');
        if (colon >= 0) {
            Area first = parseCell(address.substring(0, colon));
            Area last = parseCell(address.substring(colon + 1));
            return new Area(first.top, first.left, last.top, last.left);
        }
        return parseCell(address);
    }

    private static Area parseCell(String address) {
        int column = 0;
        int at = 0;
        for (; at < Math.min(4, address.length()) && address.charAt(at) >= 'A' && address.charAt(at) <= 'Z'; at++) {
            column = column * 26 + address.charAt(at) - 'A' + 1;
        }
        int row = Integer.parseInt(address, at, address.length(), 10);
        if (column == 0 || row < 1) {
            throw new IllegalArgumentException("not a cell");
        }
        return new Area(row - 1, column - 1, row - 1, column - 1);
    }
}
