package chart

import (
	"fmt"
	"math"
)

const hostile = `</script><img src=x onerror=alert(1)> __f__ {a|b} {value} $& "<P-101>"`

var (
	hours        = Axis{Title: "Time", Unit: "h"}
	availability = Axis{Title: "Availability"}
	downtime     = Axis{Title: "Downtime", Unit: "h a year"}
)

// curve samples f at 101 points from 0 to end.
func curve(name string, end float64, f func(float64) float64) Series {
	s := Series{Name: name}
	for i := range 101 {
		x := end * float64(i) / 100
		s.X, s.Y = append(s.X, x), append(s.Y, f(x))
	}
	return s
}

func settling(level float64) func(float64) float64 {
	return func(t float64) float64 { return level + (1-level)*math.Exp(-t/12) }
}

func transient() XY {
	return XY{X: hours, Y: Axis{Title: "Probability"}, Levels: []Level{{Label: "Long run, 0.69", Value: 0.69}}, Series: []Series{
		curve("A(t)", 120, settling(0.69)),
		curve("R(t) with repair", 120, func(t float64) float64 { return math.Exp(-t / 40) }),
		curve("R(t) without repair", 120, func(t float64) float64 { return math.Exp(-t / 25) }),
	}}
}

func family() XY {
	c := XY{X: Axis{Title: "Repair rate", Unit: "per h"}, Y: availability, Ordered: true, LegendTitle: "Failure rate (per h)",
		Marks: []Mark{{Label: "Base case", X: 0.2, Y: 0.2 / 0.22}}}
	for i := range 5 {
		fail := float64(i+1) / 100
		s := Series{Name: fmt.Sprint(fail), Style: LineAndPoints, X: []float64{0.1, 0.2, 0.3, 0.4, 0.5}}
		for _, repair := range s.X {
			s.Y = append(s.Y, repair/(repair+fail))
		}
		c.Series = append(c.Series, s)
	}
	return c
}

func bands() XY {
	c := XY{X: hours, Y: Axis{Title: "Availability", Percent: true}, Series: []Series{curve("Most likely", 72, settling(0.8))}}
	for i, spread := range []float64{0.09, 0.06, 0.03} {
		low, high := curve("", 72, settling(0.8-spread)), curve("", 72, settling(0.8+spread))
		c.Bands = append(c.Bands, Band{Name: fmt.Sprintf("α = %.1f", 0.3*float64(i)), X: low.X, Low: low.Y, High: high.Y})
	}
	return c
}

func labour() Columns {
	c := Columns{Category: "Week starting", Value: Axis{Title: "Labour", Unit: "h"}, Levels: []Level{{Label: "Limit, 30 h", Value: 30}}}
	for week := range 53 {
		c.Names = append(c.Names, fmt.Sprintf("%d %s", 1+week*7%28, []string{"Jan", "May", "Sep", "Dec"}[week/14]))
	}
	for i, trade := range []string{"Fitter", "Electrician", "Operator", "Rigger", "Welder"} {
		s := Values{Name: trade}
		for week := range c.Names {
			s.Values = append(s.Values, float64((week*(i+2)+i)%11))
		}
		c.Series = append(c.Series, s)
	}
	return c
}

// samples has a chart of each kind, and the awkward cases.
func samples() map[string]Chart {
	names := []string{"Washer", "Screen", "Secondary centrifugal cleaner feed pump and its motor, north line", hostile}
	target := 0.99999
	return map[string]Chart{
		"transient": transient(), "family": family(), "bands": bands(), "labour": labour(),
		"nines": XY{X: Axis{Title: "Time", Unit: "h"}, Y: availability, Series: []Series{
			curve("", 2e6, func(t float64) float64 { return 0.999984 + 0.000015*math.Exp(-t/3e5) })}},
		"tiny": XY{X: hours, Y: Axis{Title: "Unavailability"}, Series: []Series{
			curve(hostile, 10, func(t float64) float64 { return 4e-27 * -math.Expm1(-t) })}, LegendTitle: hostile},
		"profit": XY{X: Axis{Title: "Interval", Unit: "days"}, Y: Axis{Title: "Profit", Unit: "EUR a year"},
			Series: []Series{curve("Profit", 365, func(t float64) float64 { return 9e5 - 1e7/(t+8) - 1500*t })},
			Levels: []Level{{Label: "Present interval", Value: 180}}, Marks: []Mark{{Label: "Best, 74 days", X: 74, Y: 667050}}},
		"weibull": XY{X: Axis{Title: "Age", Unit: "h", Scale: Log}, Y: Axis{Title: "Failed", Scale: Weibull}, Series: []Series{
			{Name: "Failures", Style: Points, X: []float64{310, 520, 700, 910, 1300, 1750}, Y: []float64{0.08, 0.22, 0.41, 0.56, 0.78, 0.93}},
			{Name: "Fit", X: []float64{250, 2000}, Y: []float64{0.055, 0.97}}}},
		"ranking": Bars{Value: downtime, Names: names, Series: []Values{{Values: []float64{1840, 620, 55.5, 0}}}},
		"grouped": Bars{Value: downtime, Names: names[:3], Series: []Values{
			{Name: "10% fewer failures", Values: []float64{180, 60, -25}}, {Name: "10% faster repairs", Values: []float64{165, 72, 4}}}},
		"pareto": Pareto{Value: downtime, Names: []string{"Seal", "Bearing", "Blockage", "Motor", "Other"}, Values: []float64{40, 120, 75, 12, 3}},
		"dots": Dots{Value: Axis{Title: "Availability", Percent: true}, Rows: []Dot{
			{Name: "Washing", Value: 0.999984, Target: &target}, {Name: "Bleaching", Value: 0.999999, Target: &target},
			{Name: "Paper machine", Value: 0.999992, Range: &Range{0.999987, 0.999995}}}},
		"months": Columns{Category: "Month", Value: downtime, Names: []string{"Jan 2026", "Feb 2026", "Mar 2026"}, Series: []Values{
			{Name: "Observed", Values: []float64{12, 30, 0}}, {Name: hostile, Values: []float64{15, 14, 15}}}},
	}
}
