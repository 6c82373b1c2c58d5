package dispatchbook.sheet.read;

import dispatchbook.model.Figures;
import dispatchbook.sheet.Field;
import dispatchbook.sheet.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a row's fuel price: in its own cell, or in a table of fuels and prices. It also reads heat rates, whose unit goes with the price's. */
final class FuelPrices {
    private final Numbers numbers;
    private final Findings findings;
    private final Map<String, Entry> byFuel = new HashMap<>();
    private @Nullable Entry forAll;

    FuelPrices(List<Table> tables, Numbers numbers, Findings findings) {
        this.numbers = numbers;
        this.findings = findings;
        for (Table table : tables) {
            Column price = table.role == Role.FUEL_PRICES ? table.first(Field.FUEL_PRICE) : null;
            Column fuel = table.first(Field.FUEL);
            for (int k = 0; price != null && k < table.records.length; k++) {
                Entry entry = price.entry(table.records[k]);
                // "Gas price" is for gas alone.
                String key = fuel != null
                        ? Words.key(fuel.cell(entry.line()).shown())
                        : price.heading.key().replaceAll("fuel|price|of|cost", "");
                Entry twin = byFuel.putIfAbsent(key, entry);
                forAll = key.isEmpty() && fuel == null ? entry : forAll;
                if (twin != null) {
                    findings.fault(
                            entry.spot(),
                            "This fuel has a price here and in " + twin.spot().seenFrom(entry.spot())
                                    + ". Keep one of them.");
                }
            }
        }
    }

    @Nullable
    Entry of(UnitRow row) {
        Entry own = row.given(Field.FUEL_PRICE);
        Entry fuel = row.given(Field.FUEL);
        Entry listed = fuel == null ? null : byFuel.get(Words.key(fuel.cell().shown()));
        boolean onlyPrice = row.entry(Field.FUEL) == null && row.entry(Field.FUEL_PRICE) == null && byFuel.size() == 1;
        return own != null
                ? own
                : listed != null
                        ? listed
                        : onlyPrice ? byFuel.values().iterator().next() : forAll;
    }

    /** In $ per MMBtu. A price with no unit is taken to be per the unit that the heat is in. */
    double price(Entry price, UnitRow row, @Nullable Measure heat) {
        double value = numbers.required(price, row.subject(Field.FUEL_PRICE));
        Measure measure = price.column().measure;
        if (measure != null && measure.termPower() == 1) {
            return value / Measure.MMBTU_PER_MWH;
        }
        if (measure != null && measure.heat == -1) {
            return value;
        }
        return heat == null || heat.heat != 1 ? value : value / ofOrdinarySize(heat.heatUnit);
    }

    /** Btu, kJ and kcal per kWh go with prices per million of them. */
    private static double ofOrdinarySize(double heatUnit) {
        return heatUnit < 1e-4 ? heatUnit * 1e6 : heatUnit < 0.1 ? heatUnit * 1e3 : heatUnit;
    }

    /** In MMBtu per MWh. Where the fuel is free, the rate does not matter, and is not queried. */
    double heatRate(Entry entry, UnitRow row, @Nullable Entry price, boolean matters) {
        Column column = entry.column();
        String subject = row.subject(column.field);
        double rate = numbers.required(entry, subject, 1);
        if (column.field == Field.EFFICIENCY) {
            rate = Measure.MMBTU_PER_MWH / (column.measure == null && rate > 1 ? rate / 100 : rate);
        } else if (column.measure == null && !entry.cell().text().matches(".*[a-zA-Z]{2}.*")) {
            Measure per = price == null ? null : price.column().measure;
            boolean small = column.typicalSize() < 100;
            rate = Numbers.scale(
                    rate, (small ? 1 : 0.001) * (per != null && per.heat == -1 ? ofOrdinarySize(per.heatUnit) : 1));
            findings.warn(
                    column.spot,
                    "The column " + column.label() + " states no unit. By its size it was read as "
                            + (small ? "MMBtu/MWh" : "Btu/kWh") + ", or the like in the fuel price's unit of heat.");
        }
        boolean incremental = column.field == Field.INCREMENTAL_HEAT_RATE;
        if (matters && rate != 0 && (rate < (incremental ? 0.5 : 3) || rate > 100)) {
            findings.fault(
                    entry.spot(),
                    subject + ", " + entry.cell().shown() + ", would be an efficiency of "
                            + Figures.plain(Math.round(1e4 * Measure.MMBTU_PER_MWH / rate) / 100.0)
                            + "%. Check the value, and the unit in " + column.label()
                            + ": 10,000 Btu/kWh is 10 MMBtu/MWh.");
        }
        return rate;
    }
}
