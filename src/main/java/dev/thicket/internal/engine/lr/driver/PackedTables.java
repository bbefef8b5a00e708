package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.table.LrTable;
import org.jspecify.annotations.Nullable;

/**
 * One {@link LrTable}, packed for each purpose by the first thread that asks. Once a table is
 * packed, {@link #get} takes no lock.
 */
public final class PackedTables {
  private final LrTable table;

  /** By purpose. The array is replaced and never changed, so a reader sees only whole tables. */
  private volatile @Nullable PackedTable[] packed = new PackedTable[Purpose.values().length];

  public PackedTables(LrTable table) {
    this.table = table;
  }

  public PackedTable get(Purpose purpose) {
    PackedTable known = packed[purpose.ordinal()];
    return known != null ? known : pack(purpose);
  }

  private synchronized PackedTable pack(Purpose purpose) {
    PackedTable known = packed[purpose.ordinal()];
    if (known == null) {
      known = TablePacker.pack(table, purpose);
      @Nullable PackedTable[] more = packed.clone();
      more[purpose.ordinal()] = known;
      packed = more;
    }
    return known;
  }
}
