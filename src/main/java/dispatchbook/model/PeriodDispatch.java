package dispatchbook.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period of a result. Outputs and reasons follow the study's units.
 *
 * @param cost for the whole period: the cost per hour times its length
 * @param marginalCost per MWh of a little more demand, with the same units running; null where no more can be served
 */
public record PeriodDispatch(
        double demand, double loss, double cost, @Nullable Double marginalCost, Series output, List<Reason> reasons) {

    public PeriodDispatch {
        reasons = List.copyOf(reasons);
    }
}
