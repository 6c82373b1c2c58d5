package dispatchbook.files;

import static org.assertj.core.api.Assertions.assertThat;

import dispatchbook.model.CostTerms;
import dispatchbook.model.Curve;
import dispatchbook.model.Losses;
import dispatchbook.model.Method;
import dispatchbook.model.Segment;
import dispatchbook.model.Series;
import dispatchbook.model.Settings;
import dispatchbook.model.Study;
import dispatchbook.model.TaguchiSettings;
import dispatchbook.model.Unit;
import dispatchbook.model.UnitStatus;
import dispatchbook.model.Zone;
import dispatchbook.support.Cases;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** These files are what users of format 1 have stored. They are never rewritten. */
class VersionOneTest {
    @ParameterizedTest
    @ValueSource(strings = {"study.json", "study.xlsx", "result.xlsx"})
    void opensWhole(String name) {
        Study study =
                Cases.read(name, Cases.bytes("version-1/" + name)).reading().studyOrThrow();
        assertThat(study)
                .isEqualTo(new Study(
                        "Every part",
                        0.5,
                        Series.of(300, 320),
                        List.of(
                                new Unit(
                                        "Coal",
                                        50,
                                        250,
                                        new Curve.Formula(new CostTerms(100, 8, 0.002, 1e-6, 40, 0.06)),
                                        2,
                                        1.5,
                                        UnitStatus.ON,
                                        List.of(new Zone(100, 110), new Zone(180, 190.5)),
                                        200.0,
                                        80.0,
                                        90.0,
                                        null),
                                new Unit(
                                        "Dual",
                                        20,
                                        120,
                                        new Curve.Fuels(List.of(
                                                new Segment(20, 70, "gas", CostTerms.polynomial(10, 20, 0.01), null),
                                                new Segment(70, 120, "oil", CostTerms.polynomial(5, 9, 0.01), 2.5))),
                                        1,
                                        0,
                                        UnitStatus.ON,
                                        List.of(),
                                        null,
                                        null,
                                        null,
                                        null),
                                new Unit(
                                        "Wind",
                                        0,
                                        60,
                                        new Curve.Points(List.of(new Curve.Point(0, 0), new Curve.Point(60, 30))),
                                        1,
                                        0,
                                        UnitStatus.ON,
                                        List.of(),
                                        null,
                                        null,
                                        null,
                                        Series.of(45, 30)),
                                new Unit(
                                        "Old",
                                        10,
                                        40,
                                        new Curve.Formula(CostTerms.polynomial(0, 90, 0)),
                                        1,
                                        0,
                                        UnitStatus.OFF,
                                        List.of(),
                                        null,
                                        null,
                                        null,
                                        null)),
                        new Losses(
                                List.of(
                                        Series.of(1e-4, 1e-5, 0, 0),
                                        Series.of(1e-5, 2e-4, 0, 0),
                                        Series.of(0, 0, 3e-4, 0),
                                        Series.of(0, 0, 0, 1e-4)),
                                Series.of(0.001, 0, 0, 0),
                                0.2),
                        new Settings(
                                Method.EXACT,
                                7,
                                3,
                                20,
                                1e-6,
                                new TaguchiSettings(
                                        0.4,
                                        0.9,
                                        1.3,
                                        TaguchiSettings.StepRule.GRADIENT,
                                        0.02,
                                        0.8,
                                        false,
                                        50,
                                        0.1,
                                        900))));
    }
}
