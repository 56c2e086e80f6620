package study_test

import (
	"math"
	"os"
	"testing"

	"millwright/internal/report"
	"millwright/internal/study"
)

func solveExample(t *testing.T, name string, only ...string) *report.Report {
	t.Helper()
	page, faults := study.Load(study.SiteFiles(os.DirFS("../../content")), name)
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	results, err := report.Build(t.Context(), page, report.Options{Only: only})
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// The expected counts come from recomputing each paper from its own equations, with another solver.
// The studies' texts state them, so a change here must be made there too.
func TestExamplesReproduceTheirPapers(t *testing.T) {
	type tally struct{ tables, cells, agreeing int }
	var total tally
	for _, paper := range []struct {
		file, first, states string
		want                tally
		worst               float64
	}{
		{"paper-mill/washing.md", "Screen", "12", tally{2, 50, 44}, 2.1e-5},
		{"paper-mill/bleaching.md", "Washer", "3", tally{2, 50, 47}, 4e-4},
		{"paper-mill/paper-machine.md", "Drying cylinder", "48", tally{16, 400, 382}, 8e-6},
		{"sugar-mill/refining.md", "Clarifier", "20", tally{2, 90, 87}, 5e-3},
		{"paper-mill/pulping.md", "Decker", "16", tally{}, 0},
	} {
		results := solveExample(t, paper.file, "tables", "ranking", "method")
		var got tally
		worst := 0.0
		for _, table := range results.Tables {
			if table.Reference == nil {
				continue
			}
			cells := table.Rows.Len() * table.Columns.Len()
			got = tally{got.tables + 1, got.cells + cells, got.agreeing + cells - table.Differing}
			for i, row := range table.Values {
				for j, value := range row {
					worst = max(worst, math.Abs(value-table.Reference.Values[i][j]))
				}
			}
		}
		if got != paper.want || !(worst <= paper.worst) {
			t.Errorf("%s: got %+v, off by up to %g; want %+v and %g", paper.file, got, worst, paper.want, paper.worst)
		}
		if first, states := results.Ranking[0].Subsystem, results.Method.States.String(); first != paper.first || states != paper.states {
			t.Errorf("%s: %s is first, of %s states", paper.file, first, states)
		}
		total.tables, total.cells = total.tables+got.tables, total.cells+got.cells
	}
	if total.tables != 22 || total.cells != 590 {
		t.Errorf("the examples hold %d printed tables and %d cells", total.tables, total.cells)
	}
}

// In a frozen plant, the sections' ratios of downtime to uptime add.
func TestWholeMillAgreesWithItsSections(t *testing.T) {
	ratio := 0.0
	for _, section := range []string{"pulping", "washing", "bleaching", "paper-machine"} {
		steady := solveExample(t, "paper-mill/"+section+".md", "availability").Steady
		ratio += steady.Unavailability / steady.Availability
	}
	if got := solveExample(t, "paper-mill/whole-mill.md", "availability").Steady.Availability; math.Abs(got-1/(1+ratio)) > 1e-12 {
		t.Errorf("the mill's availability is %v, want %v", got, 1/(1+ratio))
	}
}

func TestIdealScheduledMaintenanceNeverStops(t *testing.T) {
	if ideal := solveExample(t, "sugar-mill/refining.md", "scenarios").Scenarios[0]; ideal.Availability != 1 {
		t.Errorf("%s has an availability of %v", ideal.Name, ideal.Availability)
	}
}
