package dispatchbook.model;

import java.util.List;

/** Transmission loss in MW, P'·b·P + b0·P + b00, with outputs in MW. Rows and columns follow the study's units. */
public record Losses(List<Series> b, Series b0, double b00) {

    public Losses {
        b = List.copyOf(b);
    }

    public double at(Series output) {
        double loss = b00;
        for (int i = 0; i < output.size(); i++) {
            Series row = b.get(i);
            double weight = b0.get(i);
            for (int j = 0; j < output.size(); j++) {
                weight += row.get(j) * output.get(j);
            }
            loss += weight * output.get(i);
        }
        return loss;
    }

    /** 1 / (1 − ∂loss/∂P): the MW that this unit must generate to deliver one more. */
    public double penaltyFactor(int unit, Series output) {
        double incrementalLoss = b0.get(unit);
        for (int j = 0; j < output.size(); j++) {
            incrementalLoss += (b.get(unit).get(j) + b.get(j).get(unit)) * output.get(j);
        }
        return 1 / (1 - incrementalLoss);
    }
}
