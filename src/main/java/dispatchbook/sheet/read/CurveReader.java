package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Figures;
import dispatchbook.model.Segment;
import dispatchbook.sheet.Field;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a unit's cost, in whichever form its rows hold it. */
final class CurveReader {
    private static final List<String> TERM_NAMES =
            List.of("constant", "linear", "quadratic", "cubic", "valveAmplitude", "valveFrequency");
    private static final Curve NO_COST = new Curve.Formula(CostTerms.polynomial(0, 0, 0));

    /** A curve, and what multiplies it. */
    record Priced(Curve curve, double fuelPrice) {}

    /** The price is null where the row states none. */
    private record PricedTerms(CostTerms terms, @Nullable Double price) {}

    private final UnitRow unit;
    private final String path;
    private final Numbers numbers;
    private final FuelPrices prices;
    private final Findings findings;

    CurveReader(UnitRow unit, String path, Numbers numbers, FuelPrices prices, Findings findings) {
        this.unit = unit;
        this.path = path;
        this.numbers = numbers;
        this.prices = prices;
        this.findings = findings;
    }

    /** A limit is null where no column gives it. */
    Priced read(@Nullable Double min, @Nullable Double max) {
        findings.origins.put(path + ".fuelPrice", unit.spotOf(FUEL_PRICE));
        boolean blocks = !unit.fuels.isEmpty() && unit.fuels.stream().allMatch(CurveReader::isBlock);
        List<UnitRow> steps = blocks ? unit.fuels : unit.points;
        StepCurve stepped = new StepCurve(unit, steps, numbers, prices, findings);
        boolean fuels = !unit.fuels.isEmpty() && !blocks;
        if (fuels || stepped.exists()) {
            reportSecondCurve(fuels, stepped);
        }
        if (fuels) {
            Entry price = unit.given(FUEL_PRICE);
            return new Priced(
                    new Curve.Fuels(IntStream.range(0, unit.fuels.size())
                            .mapToObj(this::segment)
                            .toList()),
                    price == null ? 1 : prices.price(price, unit, heatOf(unit.fuels.get(0))));
        }
        if (stepped.exists()) {
            findings.origins.put(path + ".points", stepped.spot());
            findings.origins.putList(path + ".points", stepped::spotOfPoint);
            return stepped.read(min, max);
        }
        if (costEntry(unit) == null) {
            if (unit.given(VARIABLE_COST) == null) {
                reportNoCost(unit);
            }
            return new Priced(NO_COST, 1);
        }
        PricedTerms formula = terms(unit, path + ".cost", requireNonNullElse(min, 0.0));
        return new Priced(new Curve.Formula(formula.terms), requireNonNullElse(formula.price, 1.0));
    }

    /** A range with a price and no fuel is a block of an offer, not a curve of its own. */
    private static boolean isBlock(UnitRow row) {
        return row.entry(FUEL) == null
                && row.entry(CONSTANT) == null
                && row.entry(QUADRATIC) == null
                && row.entry(EQUATION) == null;
    }

    private static @Nullable Entry costEntry(UnitRow row) {
        return Stream.concat(
                        Field.TERMS.stream(),
                        Stream.of(EQUATION, HEAT_RATE, INCREMENTAL_HEAT_RATE, EFFICIENCY, UNDECIDED))
                .map(row::given)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void reportNoCost(UnitRow row) {
        Entry blank = Stream.of(LINEAR, EQUATION, HEAT_RATE, CONSTANT, VARIABLE_COST, BLOCK_PRICE)
                .map(row::entry)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Entry max = row.entry(MAX);
        if (blank == null
                && max != null
                && !max.column().lines.grid().file().isEmpty()
                && row.entry(UNDECIDED) == null
                && unit.entry(NAME) == null) {
            findings.fault(
                    max.column().spot, "No column gives the units' cost. Add one, such as \"" + LINEAR.label() + "\".");
        } else {
            findings.fault(
                    blank == null ? row.spot : blank.spot(),
                    "No cost is given for " + row.called() + ". Give it one, in a column such as \"" + LINEAR.label()
                            + "\". Enter 0 if it is free.");
        }
    }

    private void reportSecondCurve(boolean fuels, StepCurve stepped) {
        Spot first = fuels ? unit.fuels.get(0).spot : stepped.spot();
        Stream<Field> ofFormula = Stream.concat(
                Field.TERMS.stream().filter(field -> field != CONSTANT || fuels || !stepped.usesNoLoadCost()),
                Stream.of(EQUATION));
        Spot second = fuels && stepped.exists()
                ? stepped.spot()
                : ofFormula
                        .map(unit::given)
                        .filter(entry -> entry != null && entry.cell().number() != 0 && !stepped.uses(entry))
                        .map(Entry::spot)
                        .findFirst()
                        .orElse(null);
        if (second != null) {
            findings.fault(
                    second,
                    unit.name + " has a cost here, and another curve at " + first.seenFrom(second)
                            + ". Clear one of them.");
        }
    }

    private Segment segment(int index) {
        UnitRow row = unit.fuels.get(index);
        String at = path + ".segments[" + index + "]";
        findings.origins.put(at, row.spot);
        double[] ends = Stream.of(FROM, TO)
                .mapToDouble(field -> {
                    Entry entry = row.entry(field);
                    findings.origins.put(at + (field == FROM ? ".from" : ".to"), row.spotOf(field));
                    if (entry == null) {
                        findings.fault(
                                row.spot, "A table of fuels needs the column \"" + field.label() + "\". Add it.");
                    }
                    return entry == null ? Double.NaN : numbers.required(entry, row.subject(field));
                })
                .toArray();
        if (costEntry(row) == null) {
            reportNoCost(row);
        }
        PricedTerms terms = terms(row, at, ends[0]);
        Entry fuel = row.entry(FUEL);
        return new Segment(
                ends[0],
                ends[1],
                fuel == null || fuel.cell().isBlank() ? null : fuel.cell().shown(),
                terms.terms,
                terms.price);
    }

    /** The unit of heat that the row's curve is in, if it states one. */
    private static @Nullable Measure heatOf(UnitRow row) {
        return Stream.of(HEAT_RATE, INCREMENTAL_HEAT_RATE, LINEAR, QUADRATIC, CONSTANT, EQUATION)
                .map(row::given)
                .filter(Objects::nonNull)
                .map(entry -> entry.column().measure)
                .filter(measure -> measure != null && measure.heat == 1)
                .findFirst()
                .orElse(null);
    }

    private PricedTerms terms(UnitRow row, String at, double start) {
        double[] terms = new double[6];
        boolean[] money = new boolean[6];
        for (int k = 0; k < terms.length; k++) {
            Entry entry = row.entry(Field.TERMS.get(k));
            terms[k] = requireNonNullElse(numbers.optional(entry, row.subject(Field.TERMS.get(k))), 0.0);
            money[k] = entry != null && entry.column().measure != null && entry.column().measure.money;
            findings.origins.put(at + "." + TERM_NAMES.get(k), entry == null ? null : entry.spot());
        }
        checkTerms(row, terms);
        readEquation(row, terms, start);
        Entry priceEntry = prices.of(row);
        Measure heat = heatOf(row);
        Double price = priceEntry == null ? null : prices.price(priceEntry, row, heat);
        Entry rate = heatRate(row);
        boolean inherits = !row.equals(unit) && unit.given(FUEL_PRICE) != null;
        if (price == null
                && !inherits
                && (rate != null || heat != null)
                && (rate == null || (rate.cell().number() != 0 && row.given(LINEAR) == null))) {
            findings.fault(
                    row.entry(FUEL_PRICE) == null && rate != null ? rate.column().spot : row.spotOf(FUEL_PRICE),
                    "The curve of " + row.name
                            + " is heat input, but it has no fuel price. Give one, in a column such as \"Fuel price ($/MMBtu)\".");
        }
        if (rate != null && (price != null || inherits)) {
            return withHeatRate(
                    row, terms, money, prices.heatRate(rate, row, priceEntry, price == null || price != 0), price);
        }
        if (priceEntry != null && price != null && heat != null) {
            return priced(terms, money, price);
        }
        if (priceEntry != null
                && !priceEntry.column().header.equals(FUEL_PRICE.label())
                && !priceEntry.column().corrected) {
            return withDoubtfulPrice(terms, money, priceEntry, price);
        }
        return new PricedTerms(of(terms), price);
    }

    /** An average beside an incremental rate is for one load, and the sheet must say which. */
    private @Nullable Entry heatRate(UnitRow row) {
        Entry average = row.given(HEAT_RATE) != null ? row.given(HEAT_RATE) : row.given(EFFICIENCY);
        Entry incremental = row.given(INCREMENTAL_HEAT_RATE);
        if (average != null && incremental != null && row.given(CONSTANT) == null) {
            findings.fault(
                    average.column().spot,
                    "The column " + average.column().label()
                            + " stands beside an incremental heat rate, and does not say at what load it holds. Head it \"Heat rate at min\", or give a no-load cost.");
        }
        return incremental != null ? incremental : average;
    }

    private void checkTerms(UnitRow row, double[] terms) {
        Entry variable = row.given(VARIABLE_COST);
        Entry whole = row.given(LINEAR) != null ? row.given(LINEAR) : row.given(HEAT_RATE);
        if (variable != null
                && whole != null
                && (whole.column().field == LINEAR
                        ? whole.column().heading.key().matches(".*(marginal|srmc|total).*|mc")
                        : variable.column().heading.key().matches("var(iable)?costs?"))) {
            findings.warn(
                    variable.column().spot,
                    "The column " + variable.column().label() + " was added to the cost from "
                            + whole.column().label() + ". If one holds the other already, remove it.");
        }
        for (int k = 4; k < 6; k++) {
            if (terms[9 - k] != 0 && row.given(Field.TERMS.get(k)) == null && row.entry(UNDECIDED) == null) {
                Entry other = requireNonNull(row.entry(Field.TERMS.get(9 - k)));
                findings.fault(
                        row.entry(Field.TERMS.get(k)) == null ? other.column().spot : row.spotOf(Field.TERMS.get(k)),
                        row.subject(Field.TERMS.get(k))
                                + " is missing. A valve-point curve needs both an amplitude and a frequency.");
            }
        }
        Entry linear = row.entry(LINEAR);
        if (linear != null && !linear.isGiven() && (terms[0] != 0 || terms[2] != 0) && row.given(HEAT_RATE) == null) {
            findings.warnOnce(
                    List.of(linear.column(), "blank"),
                    linear.spot(),
                    row.subject(LINEAR) + " is blank, and was read as 0.");
        }
        Measure measure = linear == null ? null : linear.column().measure;
        if (linear != null
                && measure != null
                && measure.money
                && measure.scale >= 1000
                && terms[1] > 10_000
                && linear.column().header.matches(".*[$€£].*")) {
            findings.fault(
                    linear.spot(),
                    row.subject(LINEAR) + " comes to " + Figures.money(terms[1])
                            + " per MWh. Check the value, and the unit in "
                            + linear.column().label() + ".");
        }
    }

    private void readEquation(UnitRow row, double[] terms, double start) {
        Entry equation = row.given(EQUATION);
        CostTerms typed =
                equation == null ? null : Equation.parse(equation.cell().shown(), start);
        if (equation != null
                && typed != null
                && (Equation.isIncremental(equation.column().header)
                        || Equation.isIncremental(equation.cell().text()))) {
            typed = Equation.integral(typed);
            findings.warn(
                    equation.column().spot,
                    "The equations in " + equation.column().label()
                            + " were read as the cost of one more MWh. The total leaves out any cost at no load.");
        }
        if (equation != null && typed == null) {
            findings.fault(
                    equation.spot(),
                    row.subject(EQUATION) + ", " + Words.quoted(equation.cell().shown())
                            + ", cannot be read. Write it like 100 + 8P + 0.01P^2 + |300 sin(0.03 (Pmin - P))|, with no thousands separators.");
        } else if (equation != null && typed != null) {
            double[] parts = {
                typed.constant(),
                typed.linear(),
                typed.quadratic(),
                typed.cubic(),
                typed.valveAmplitude(),
                typed.valveFrequency()
            };
            for (int k = 0; k < terms.length; k++) {
                double part =
                        parts[k] * (k == 5 || equation.column().measure == null ? 1 : equation.column().measure.scale);
                if (row.given(Field.TERMS.get(k)) != null && terms[k] != part && part != 0) {
                    findings.fault(
                            row.spotOf(Field.TERMS.get(k)),
                            row.subject(Field.TERMS.get(k)) + " differs from the equation in "
                                    + equation.spot().address() + ". Keep one of them.");
                }
                terms[k] = part == 0 ? terms[k] : part;
            }
        }
    }

    /** A price per MWh beside a heat rate is usually worked out from it. If it is not, there are two costs. */
    private PricedTerms withHeatRate(
            UnitRow row, double[] terms, boolean[] money, double rate, @Nullable Double price) {
        double fuel = rate * requireNonNullElse(price, 1.0);
        double variable =
                requireNonNullElse(numbers.optional(row.entry(VARIABLE_COST), row.subject(VARIABLE_COST)), 0.0);
        if (terms[1] != 0 && rate == 0) {
            return new PricedTerms(of(terms), null);
        }
        if (terms[1] != 0
                && Math.min(Math.abs(terms[1] - fuel), Math.abs(terms[1] - fuel - variable))
                        > 0.01 * Math.abs(terms[1])) {
            findings.fault(
                    row.spotOf(LINEAR),
                    row.subject(LINEAR) + " is " + Figures.plain(terms[1]) + ", but its heat rate and fuel price give "
                            + Figures.plain(fuel) + ". Keep one of the two. If this is an extra cost, head it \""
                            + VARIABLE_COST.label() + "\".");
        }
        for (int k = 0; k < 5; k++) {
            Entry entry = row.entry(Field.TERMS.get(k));
            money[k] = k != 1 && entry != null && (entry.column().measure == null || entry.column().measure.heat != 1);
        }
        terms[1] = rate;
        return price == null ? new PricedTerms(of(terms), null) : priced(terms, money, price);
    }

    /** Where some terms are money already, the price goes into the others. */
    private static PricedTerms priced(double[] terms, boolean[] money, double price) {
        if (IntStream.range(0, 5).noneMatch(k -> money[k] && terms[k] != 0)) {
            return new PricedTerms(of(terms), price);
        }
        IntStream.range(0, 5).filter(k -> !money[k]).forEach(k -> terms[k] *= price);
        return new PricedTerms(of(terms), 1.0);
    }

    private PricedTerms withDoubtfulPrice(double[] terms, boolean[] money, Entry priceEntry, @Nullable Double price) {
        Column column = priceEntry.column();
        if (money[1] && column.measure != null && !column.measure.isBare()) {
            findings.fault(
                    column.spot,
                    "The costs are stated in money, yet " + column.label()
                            + " gives a fuel price. If the curves are heat input, state them in MMBtu, or head this column \""
                            + FUEL_PRICE.label() + "\". If not, remove it.");
        } else {
            findings.warn(column.spot, "The curves were read as heat input, and multiplied by " + column.label() + ".");
        }
        return new PricedTerms(of(terms), price);
    }

    private static CostTerms of(double[] terms) {
        return new CostTerms(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
    }
}
