package render

import (
	"math"
	"slices"

	"millwright/internal/numfmt"
	"millwright/internal/quantity"
	"millwright/internal/report"
	"millwright/render/internal/chart"
	"millwright/render/internal/table"
)

var transientSection = section{id: "transient-curves", title: "Transient curves", write: writeTransient, needsPlant: true}

func writeTransient(s *sheet) {
	curves := s.report.Curves
	if len(curves.Availability.Times)+len(curves.Reliability.Times)+len(curves.ReliabilityWithoutRepair.Times) == 0 {
		return
	}
	s.paragraph("These curves start from a plant that is as new. A(t) is the chance that it is up at time t, and R(t) the chance that it has not stopped at all by then.")
	s.writeAvailabilityCurve(curves.Availability)
	s.writeReliabilityCurves(curves.Reliability, curves.ReliabilityWithoutRepair)
	s.writeTransientTable()
}

func (s *sheet) timeAxis() chart.Axis {
	return chart.Axis{Title: "Time since new", Unit: s.unitOf(quantity.Duration)}
}

func (s *sheet) writeAvailabilityCurve(curve report.Curve) {
	if len(curve.Times) == 0 {
		return
	}
	steady := s.report.Steady
	const caption = "Availability A(t), and its long-run level"
	s.chart("availability", caption, chart.XY{
		Title: caption, X: s.timeAxis(), Y: chart.Axis{Title: "Availability", Percent: true},
		Series: []chart.Series{{Name: "A(t)", X: curve.Times, Y: curve.Values}},
		Levels: []chart.Level{{Label: "Long run, " + numfmt.Availability(steady.Availability, steady.Unavailability), Value: steady.Availability}},
	})
}

func (s *sheet) writeReliabilityCurves(repaired, unrepaired report.Curve) {
	caption := "Reliability R(t), with and without repair"
	series := []chart.Series{
		{Name: "With repair", X: repaired.Times, Y: repaired.Values},
		{Name: "Without repair", X: unrepaired.Times, Y: unrepaired.Values},
	}
	switch {
	case len(repaired.Times)+len(unrepaired.Times) == 0:
		return
	case len(repaired.Times) == 0:
		caption, series = "Reliability R(t) without repair", series[1:]
	case len(unrepaired.Times) == 0:
		caption, series = "Reliability R(t)", series[:1]
	case slices.EqualFunc(repaired.Values, unrepaired.Values, func(a, b float64) bool { return math.Abs(a-b) < 1e-7 }):
		caption, series = "Reliability R(t), which is the same with and without repair", series[:1]
		series[0].Name = "R(t)"
	}
	s.chart("reliability", caption, chart.XY{Title: caption, X: s.timeAxis(), Y: chart.Axis{Title: "Chance of no stop yet", Percent: true}, Series: series})
}

func (s *sheet) writeTransientTable() {
	t := s.report.Curves.Table
	columns := []table.Column{table.Given("Time", s.unitOf(quantity.Duration), t.Times)}
	format := numfmt.Transients(t.Availability, t.MeanAvailability, t.Reliability, t.ReliabilityWithoutRepair)
	for _, measure := range []struct {
		group, title string
		values       []float64
	}{
		{"Availability", "At that time, A(t)", t.Availability},
		{"Availability", "Mean until then", t.MeanAvailability},
		{"Reliability R(t)", "With repair", t.Reliability},
		{"Reliability R(t)", "Without repair", t.ReliabilityWithoutRepair},
	} {
		if measure.values != nil {
			column := table.Formatted(measure.title, "", measure.values, format).Under(measure.group)
			for i, p := range measure.values {
				if t.Times[i] > 0 && s.report.Steady.Unavailability > 0 {
					column.Cells[i].Text = shortOfCertain(format)(p)
				}
			}
			columns = append(columns, column)
		}
	}
	s.table(table.Table{Name: "transient", Title: "Availability and reliability over time", Columns: columns, Limit: 200})
}
