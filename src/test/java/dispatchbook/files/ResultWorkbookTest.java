package dispatchbook.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dispatchbook.model.Monitor;
import dispatchbook.model.Overrides;
import dispatchbook.model.Result;
import dispatchbook.model.Study;
import dispatchbook.sheet.grid.Archive;
import dispatchbook.sheet.grid.PoiCells;
import dispatchbook.sheet.read.Corrections;
import dispatchbook.sheet.write.CsvWriter;
import dispatchbook.support.Cases;
import dispatchbook.support.RandomStudies;
import dispatchbook.support.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultWorkbookTest {
    private static byte[] solved(byte[] workbook) {
        return Cases.resultWorkbook(Cases.read("fleet.xlsx", workbook));
    }

    @ParameterizedTest
    @ValueSource(strings = {"valve3", "zones15", "fuels10", "mixed60"})
    void savedValuesAreWhatTheFormulasGive(String name) throws IOException {
        try (XSSFWorkbook result = PoiCells.open(solved(Cases.workbookOf(Cases.named(name))))) {
            List<XSSFCell> formulas = Workbooks.formulas(result.getSheet("Dispatch"));
            List<Object> saved = formulas.stream().map(Workbooks::value).toList();
            XSSFFormulaEvaluator.evaluateAllFormulaCells(result);
            IntStream.range(0, saved.size())
                    .forEach(k -> Workbooks.assertSame(Workbooks.value(formulas.get(k)), saved.get(k)));
            assertThat(saved).contains("Balanced").doesNotContain("Not balanced");
            assertThat(result.getSheet("Dispatch").getDrawingPatriarch().getCharts())
                    .hasSize(1);
            assertThat(result.getSheet("Convergence").getDrawingPatriarch().getCharts())
                    .isNotEmpty();
        }
    }

    @Test
    void theUploadedSheetsComeBackAsTheyWere() throws IOException {
        byte[] upload = Cases.bytes("inputs/formulas.xlsx");
        String part = "xl/worksheets/sheet2.xml";
        assertThat(new Archive(solved(upload)).open(part).readAllBytes())
                .isEqualTo(new Archive(upload).open(part).readAllBytes());
    }

    @Test
    void solvingAgainReplacesOurSheetsAndNeverTheUsers() throws IOException {
        XSSFWorkbook own = PoiCells.open(Cases.bytes("inputs/clean.xlsx"));
        own.createSheet("summary").createRow(0).createCell(0).setCellValue("For the board");
        byte[] once = solved(Cases.written(own::write));
        byte[] thrice = solved(solved(once));
        try (XSSFWorkbook result = PoiCells.open(thrice)) {
            assertThat(Workbooks.names(result))
                    .containsExactly("Units", "Demand", "summary", "Summary (Dispatchbook)", "Dispatch", "Convergence");
            assertThat(Workbooks.text(result.getSheet("summary"))).isEqualTo("For the board");
            assertThat(IntStream.range(0, 6).filter(k -> result.getSheetAt(k).isSelected()))
                    .containsExactly(3);
        }
        assertThat(new Archive(thrice).names()).containsExactlyInAnyOrderElementsOf(new Archive(once).names());
    }

    @Test
    void aResultWithARowInsertedIsStillReplacedAndFormulasAreWorkedOutAfresh() throws IOException {
        XSSFWorkbook earlier = PoiCells.open(solved(Cases.bytes("inputs/clean.xlsx")));
        earlier.getSheet("Dispatch").shiftRows(0, 20, 2);
        earlier.setForceFormulaRecalculation(false);
        try (XSSFWorkbook result = PoiCells.open(solved(Cases.written(earlier::write)))) {
            assertThat(Workbooks.names(result))
                    .containsExactly("Units", "Demand", "Summary", "Dispatch", "Convergence");
            assertThat(result.getForceFormulaRecalculation()).isTrue();
        }
    }

    @Test
    void macrosStayInAnXlsmAndLeaveAnXlsx() throws IOException {
        XSSFWorkbook own = PoiCells.open(Cases.bytes("inputs/clean.xlsx"));
        own.setVBAProject(new ByteArrayInputStream("macros".getBytes(UTF_8)));
        Input input = Cases.read("fleet.xlsm", Cases.written(own::write));
        Result result = (Result) input.solve(1, Monitor.NONE);
        byte[] kept = Cases.written(out -> input.writeWorkbook(result, true, out));
        byte[] dropped = Cases.written(out -> input.writeWorkbook(result, false, out));
        assertThat(input.hasMacros()).isTrue();
        assertThat(new Archive(kept).open("xl/vbaProject.bin")).hasContent("macros");
        assertThat(PoiCells.open(kept).isMacroEnabled()).isTrue();
        assertThat(new Archive(dropped).has("xl/vbaProject.bin")).isFalse();
        assertThat(PoiCells.open(dropped).isMacroEnabled()).isFalse();
    }

    @Test
    void summaryHoldsTheWarningsAndWhatWasRead() throws IOException {
        try (XSSFWorkbook result = PoiCells.open(solved(Cases.bytes("inputs/title-and-total.xlsx")))) {
            assertThat(Workbooks.text(result.getSheet("Summary")))
                    .contains(
                            "8,234.07",
                            "proven",
                            "Taguchi method reached",
                            "not used: \"Comment\"",
                            "Gen data!B5:J10",
                            "→ Quadratic");
        }
    }

    @Test
    void namesStayTextInWorkbooksAndCsv() throws IOException {
        Input input = Cases.read("odd.xlsx", Cases.bytes("inputs/odd-names.xlsx"));
        try (XSSFWorkbook result = PoiCells.open(Cases.resultWorkbook(input))) {
            XSSFCell name = result.getSheet("Dispatch").getRow(4).getCell(0);
            assertThat(name.getCellType()).isEqualTo(CellType.STRING);
            assertThat(name.getStringCellValue()).isEqualTo("=1+1");
        }
        assertThat(new String(Cases.written(out -> CsvWriter.write((Result) input.solve(1, Monitor.NONE), out)), UTF_8))
                .contains("\n'=1+1,", "\"'@SUM(A1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean.xls", "clean.ods"})
    void otherFormatsComeBackAsValuesThatReadTheSame(String name) {
        Input input = Cases.read(name, Cases.bytes("inputs/" + name));
        assertThat(Cases.read("again.xlsx", Cases.resultWorkbook(input))
                        .reading()
                        .studyOrThrow())
                .isEqualTo(input.reading().study());
    }

    @Test
    void correctionsAreKeptBesideTheOriginalAndReadInItsPlace() {
        Input corrected = Input.ofFiles(
                List.of(new Upload("f.xlsx", Cases.bytes("inputs/blank-max.xlsx"))),
                new Corrections(Map.of(), Map.of(), Map.of("f.xlsx|Units|C3", "400")),
                Overrides.NONE);
        assertThat(Cases.read("again.xlsx", solved(Cases.resultWorkbook(corrected)))
                        .reading()
                        .studyOrThrow())
                .isEqualTo(corrected.reading().study());
    }

    @Test
    void studyToWorkbookToStudyChangesNothing() {
        for (int seed = 0; seed < 60; seed++) {
            Study study = new RandomStudies(seed).study(1 + seed % 6, 1 + seed % 4, seed % 2 == 0, seed % 3 == 0);
            assertThat(Cases.read("s.xlsx", Cases.workbookOf(study)).reading().studyOrThrow())
                    .as("seed %d", seed)
                    .isEqualTo(study);
            assertThat(Cases.read("s.json", Cases.jsonOf(study)).reading().studyOrThrow())
                    .as("seed %d", seed)
                    .isEqualTo(study);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total",
                "Demand",
                "Period",
                "Max",
                "a",
                "B0",
                "B00",
                "007",
                "1",
                "1,250",
                "NA",
                "=A1",
                "W (MW)",
                "x_x0041_",
                "#1",
                "Base",
                "10:00",
                "Sum of all",
                "1 + 2P"
            })
    void awkwardNamesSurviveTheWorkbook(String name) {
        for (int position = 0; position < 3; position++) {
            int named = position;
            Study plain = Cases.parse(
                    "{'demand': [50, 60], 'losses': {'b': [[1e-4, 0, 0], [0, 2e-4, 0], [0, 0, 3e-4]], 'b0': [0.001, 0.002, 0.003], 'b00': 0.5}, 'units': ["
                            + IntStream.range(0, 3)
                                    .mapToObj(i -> "{'name': '" + (i == named ? name : "G" + i) + "', 'min': 0, 'max': "
                                            + (40 + i) + ", 'available': [30, " + i + "], "
                                            + (i == 1 ? "'points': [[0, 0], [41, 400]]}" : "'cost': {'linear': 9}}"))
                                    .collect(Collectors.joining(","))
                            + "]}");
            assertThat(Cases.read("s.xlsx", Cases.workbookOf(plain)).reading().studyOrThrow())
                    .isEqualTo(plain);
        }
    }
}
