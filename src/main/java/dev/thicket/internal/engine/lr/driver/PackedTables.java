package dev.thicket.internal.engine.lr.driver;

import dev.thicket.internal.engine.lr.driver.PackedTable.Purpose;
import dev.thicket.internal.engine.lr.table.LrTable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One {@link LrTable}, packed for each purpose by the first thread that asks. Once a table is
 * packed, {@link #get} takes no lock.
 */
final class PackedTables {
  private final LrTable table;

  private final Map<Purpose, PackedTable> packed = new ConcurrentHashMap<>();

  PackedTables(LrTable table) {
    this.table = table;
  }

  PackedTable get(Purpose purpose) {
    PackedTable known = packed.get(purpose);
    return known != null ? known : pack(purpose);
  }

  private synchronized PackedTable pack(Purpose purpose) {
    PackedTable known = packed.get(purpose);
    if (known == null) {
      known = TablePacker.pack(table, purpose);
      packed.put(purpose, known);
    }
    return known;
  }
}
