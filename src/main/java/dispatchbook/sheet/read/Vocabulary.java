package dispatchbook.sheet.read;

import static dispatchbook.sheet.Field.*;

import dispatchbook.sheet.Field;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of each field, as patterns over a header's letters and digits. */
final class Vocabulary {
    private static final String P = "(p|pg|pi|pgi|pgen|mw|power|output|gen|generation|capacity|load|loading)";
    private static final String COEFFICIENT = "(fuel)?(cost)?(term|coeff?|coefficient)?(cost)?";
    private static final String ZONE =
            "(prohibited|forbidden|restricted)(operating|operation)?(zone|region|range|band)s?|pozs?|pzs?";
    private static final String RATE = "(rate)?(limit)?";

    private static final List<Map.Entry<Field, Pattern>> PLAIN = List.of(
            spelt(
                    NAME,
                    "(gen|generator|generating|generation|plant|station|resource|asset|machine|thermal)?(units?)?(name|uid|id|no|nr|number|label|code)?(?<=.)|generators|plants|powerplant|powerstation|duid"),
            spelt(
                    MIN,
                    P + "?(min|minimum|lo|lower|lb)i?(limit|bound)?" + P
                            + "?(limit)?|min(imum)?stable(level|load|generation|output)|msl|msg|ecomin|economicmin(imum)?|lsl|technicalminimum|sel"),
            spelt(
                    MAX,
                    P + "?(max|maximum|hi|upper|ub)i?(limit|bound)?" + P
                            + "?(limit)?|(installed|rated|net|nameplate|nominal|unit)?(capacity|rating)|ratedpower|ratedoutput|nameplate|pnom|cap|ecomax|economicmax(imum)?|hsl|mel"),
            spelt(
                    CONSTANT,
                    "(constant|const|fixed|noload|standby|intercept)(heat|heatinput)?" + COEFFICIENT
                            + "|cost(constant|fixed)|nlc|cp0"),
            spelt(
                    LINEAR,
                    "(linear|lin)" + COEFFICIENT
                            + "|costlinear|(shortrun)?(marginal|incremental|energy|flat|generation|running|production)(cost|price)|srmc|mc|cp1|totalvariablecost|(variable|energy)(charge|rate)"),
            spelt(QUADRATIC, "(quadratic|quad|square|squared)" + COEFFICIENT + "|(marginal)?costquadratic|cp2"),
            spelt(CUBIC, "cubic" + COEFFICIENT + "|costcubic"),
            spelt(
                    VALVE_AMPLITUDE,
                    "(cost)?(valve(point)?|vpe?|ripple|sine)?(amplitude|amp)|valve(point)?(size|height)"),
            spelt(VALVE_FREQUENCY, "(cost)?(valve(point)?|vpe?|ripple|sine)(frequency|freq)|frequency|freq"),
            spelt(FUEL_PRICE, "(fuel|gas|coal|oil)price(xcurve)?|priceoffuel"),
            spelt(
                    VARIABLE_COST,
                    "(nonfuel)?(variable|var|v)(om|oandm|opex)(cost|costs|charge)?|(variable|var)costs?|om(cost)?"),
            spelt(
                    STATUS,
                    "(gen|unit|operating|commitment)?status|state|inservice|online|onoff|active|enabled|committed|commitment|running"),
            spelt(ZONES, ZONE + "|zones"),
            spelt(
                    INITIAL,
                    "p[gi]?[0o]i?|p?(initial|init|ini|previous|prev|current|starting)" + P + "?|" + P
                            + "(initial|init)"),
            spelt(RAMP_UP, "(max)?(ramp(ing)?" + RATE + "up|upramp)" + RATE + "|uri?|rui?|rup|rur|uprate"),
            spelt(RAMP_DOWN, "(max)?(ramp(ing)?" + RATE + "(down|dn)|downramp)" + RATE + "|dri?|rdi?|rdn|rdr|downrate"),
            spelt(RAMP, "(max)?ramp(ing)?" + RATE + "(up(and)?down)?"),
            spelt(FUEL, "(primary)?fuel(type|name|no)?|carrier"),
            spelt(FROM, P + "?from" + P + "?"),
            spelt(TO, P + "?(up)?to" + P + "?"),
            spelt(OUTPUT, "p|mw|power|output(level|pct)?|loadpoint|loadlevel|breakpoint|point|generation"),
            spelt(TOTAL_COST, "(total|hourly)cost|heatinput|fuelinput"),
            spelt(HEAT_RATE, "(average|avg|net|fullload)?heatrate(avg|average)?|hr(avg|average)|(avg|average)hr|ahr"),
            spelt(
                    INCREMENTAL_HEAT_RATE,
                    "(incremental|incr|inc|marginal)(heatrate|hr)|(heatrate|hr)(incremental|incr|inc)|ihr"),
            spelt(EFFICIENCY, "(thermal|net)?efficiency|eff"),
            spelt(
                    BLOCK_SIZE,
                    "(block|band|step|segment|tranche)(size|width|quantity|mw|capacity)|quantity|qty|volume|size"),
            spelt(BLOCK_PRICE, "(block|band|step|segment|tranche)(price|cost)"),
            spelt(
                    EQUATION,
                    "(fuel)?(cost)?(equation|function|curve|formula|characteristic)|[fc]i?p|inputoutput(curve)?|incrementalcost(curve|function|equation)|d[cf]dp"),
            spelt(AVAILABLE, "(available|availability|avail)" + P + "?|deratedcapacity"),
            spelt(MUST_RUN, "mustrun"),
            spelt(MAY_STOP, "maystop|canstop|committable"),
            spelt(OUTAGE, "(on|in)?outage|outofservice|unavailable|offline|retired"),
            spelt(ZONE_FROM, "(" + ZONE + "|zone|prohibited)(from|start|low|lower|min)"),
            spelt(ZONE_TO, "(" + ZONE + "|zone|prohibited)(to|end|high|upper|max)"),
            spelt(COUNT, "(number|no|num)of(units|machines|sets)|unitcount|count|numunits"),
            spelt(BASE, "(system|mva|s)?base(mva|power)?"),
            spelt(
                    PERIOD,
                    "(time|settlement|trading)?(periods?|interval|step|slot)(no|number|start|end|ending)?|(half)?hours?(no|ending|beginning|ofday|ofyear)?|hr|he|(date|start|end|local)?(and)?time(stamp)?(utc|local)?|utc(timestamp)?|snapshots?|minutes?"),
            spelt(DAY, "(settlement)?date|year|month|day|week"),
            spelt(
                    DURATION,
                    "(period|interval|step|timestep)(length|duration|hours)|duration|hoursperperiod|lengthofperiod|resolution"),
            spelt(
                    DEMAND,
                    "(total|system|hourly|power|net|forecast|electricity)*(demands?|load|loaddemand)(total|forecast|profile|power)?|pd(max)?|pload|pdemand|pset"),
            spelt(REGION, "(region|zone|area|bus|node)(name|id|no)?"));

    /** With the number taken out: "Block 2 price" is "blockprice". */
    private static final List<Map.Entry<Field, Pattern>> NUMBERED = List.of(
            spelt(BLOCK_SIZE, "block|band|step|segment|tranche"),
            spelt(BLOCK_PRICE, "price(band)?|(marginal|incremental)(cost|price)|bid|offer"),
            spelt(TOTAL_COST, "cost"),
            spelt(HEAT_RATE, "hr"),
            spelt(OUTPUT, "load|pointmw|pointoutput"),
            spelt(ZONES, "zone"));

    private static final Set<Field> CAN_BE_NUMBERED = EnumSet.of(
            OUTPUT, TOTAL_COST, HEAT_RATE, INCREMENTAL_HEAT_RATE, BLOCK_SIZE, BLOCK_PRICE, ZONES, ZONE_FROM, ZONE_TO);
    private static final Pattern COST_WORD = Pattern.compile("(fuel|unit|gen)?costs?|(bid|offer)?price|bid|offer");
    private static final Pattern LETTER = Pattern.compile(
            "(?:fuel)?(?:cost)?(?:coeff?|coefficient|valve(?:point)?)?([a-f]|alpha|beta|gamma|[abc][0-3])[gi]{0,2}(?:coeff?|coefficient)?");
    private static final Pattern ROW_NUMBER = Pattern.compile("index|idx|no|nr|id|number|[gi]|s[lr]?no|unnamed0");

    /** Words that turn a known header into something else: "Emission a", "Max (reactive)". */
    static final Pattern OTHER_SUBJECT = Pattern.compile(
            "emis|\\b(nox|sox|so2|co2|q)\\b|pollut|start.?up|start cost|shut|reactive|reserve|voltage|up.?time|down.?time");

    private Vocabulary() {}

    static Field field(String key) {
        return first(PLAIN, key);
    }

    static Field numberedField(String keyWithoutNumber) {
        Field numbered = first(NUMBERED, keyWithoutNumber);
        Field plain = field(keyWithoutNumber);
        return numbered != UNUSED ? numbered : CAN_BE_NUMBERED.contains(plain) ? plain : UNUSED;
    }

    static boolean canBeNumbered(Field field) {
        return CAN_BE_NUMBERED.contains(field);
    }

    static boolean isCostWord(String key) {
        return COST_WORD.matcher(key).matches();
    }

    static boolean isRowNumber(String key) {
        return ROW_NUMBER.matcher(key).matches();
    }

    /** The coefficient's letter, such as {@code a}, {@code gamma} or {@code c2}; empty for any other header. */
    static String letter(String key) {
        Matcher letter = LETTER.matcher(key);
        return letter.matches() ? letter.group(1) : "";
    }

    private static Field first(List<Map.Entry<Field, Pattern>> spellings, String key) {
        return spellings.stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(UNUSED);
    }

    private static Map.Entry<Field, Pattern> spelt(Field field, String pattern) {
        return Map.entry(field, Pattern.compile(pattern));
    }
}
