package quantity

import (
	"math"
	"strings"
	"testing"
)

var (
	testScope  = Scope{Parameters: map[string]int{"λ": 0, "c": 1, "T": 2, "μ1": 3, "D": 4}}
	testValues = []float64{0.01, 0.25, 8, 0.5, 4}
	testKinds  = []Kind{Of(Rate), Bare, Of(Duration), Bare, Bare}
)

func evaluate(scope Scope, text string, want Dimension) (float64, Kind, error) {
	expr, fault := scope.Parse(text, want)
	if fault != nil {
		return 0, Bare, fault
	}
	kind, err := expr.Kind(func(i int) Kind { return testKinds[i] })
	return expr.Eval(func(i int) float64 { return testValues[i] }), kind, err
}

// The expected values follow from the units' definitions: a month is 730 h, and a year 8,760 h.
func TestValuesInHours(t *testing.T) {
	for dimension, cases := range map[Dimension]map[string]float64{
		Rate: {
			"0.01/h": 0.01, "3/y": 3.0 / 8760, "3 per year": 3.0 / 8760, "3 failures per annum": 3.0 / 8760, "3 times a Year": 3.0 / 8760,
			"12 FPMH": 12e-6, "500 fit": 5e-7, "12 per million hours": 12e-6, "2 per 1000 h": 0.002, "12/10^6 h": 12e-6,
			"0.01 1/h": 0.01, "0.01 h⁻¹": 0.01, "24 d^-1": 1, "1/100 h": 0.01, "1/(2 d)": 1.0 / 48, "5%/y": 0.05 / 8760,
			"2*λ*(1−c)": 0.015, "2λ": 0.02, "1/T": 0.125, "λ + 0.01": 0.02, "2×10⁻³/h": 0.002, "2x10^-3 / hr.": 0.002, "(1+10%)*λ": 0.011,
		},
		Duration: {
			"8 h": 8, "8hrs": 8, "8\u00a0Hours": 8, "30 min": 0.5, "2 wk": 336, "1 mo": 730, "1.5d": 36, "3600 s": 1, "1e3 h": 1000,
			"1/2 h": 0.5, "1/2 d": 12, "1 h 30 min": 1.5, "1h30min": 1.5, "1/λ": 100, "T + 2": 10, "2*d": 48, "(1+1) d": 48, "1 d - 4 h": 20,
		},
		Number: {"95%": 0.95, "95 %": 0.95, "λ*T": 0.08, "T/(1 d)": 1.0 / 3, "T/d": 1.0 / 3},
	} {
		for text, want := range cases {
			got, kind, err := evaluate(testScope, text, dimension)
			if err != nil || kind == Bare || kind.Dimension != dimension || math.Abs(got-want) > 1e-15*want {
				t.Errorf("%q gave %v, %+v, %v; want %v", text, got, kind, err, want)
			}
		}
	}
}

func TestBareValues(t *testing.T) {
	for text, want := range map[string]float64{
		"010": 10, ".5": 0.5, "5.": 5, "1E−3": 0.001, "+2": 2, "1/4": 0.25, "2^3^2": 512, "-2^2": -4, "2**3": 8, "8/4/2": 1, "8-4-2": 2,
		"1-0.9-0.1": 0, "µ1": 0.5, "μ₁": 0.5, "2/D": 0.5, "2(1-c)": 1.5, "1.5 million": 1.5e6,
	} {
		if got, kind, err := evaluate(testScope, text, Rate); err != nil || kind != Bare || got != want {
			t.Errorf("%q gave %v, %+v, %v; want %v", text, got, kind, err, want)
		}
	}
}

func TestOtherUnitOfTime(t *testing.T) {
	for text, want := range map[string]float64{"730 h": 1.0 / 12, "1/h": 8760, "100 FPMH": 0.876, "3": 3} {
		if got, _, err := evaluate(Scope{Unit: Year}, text, Number); err != nil || math.Abs(got-want) > 1e-15*want {
			t.Errorf("%q gave %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestNameMayEndLikeAThousand(t *testing.T) {
	if _, fault := (Scope{Parameters: map[string]int{"λ1_100": 0}}).Parse("2*λ1_100", Rate); fault != nil {
		t.Error(fault)
	}
}

func TestRefusals(t *testing.T) {
	for text, words := range map[string]string{
		"0,05": "comma", "1 000": "thousands", "1'000 h": "thousands", "1.000.000": "thousands", "2×10-3": "superscript", "0.01 h-1": "two ways",
		"~5 h": "one number", "4 to 8 h": "range", "1e999": "too large", "1e-999": "too small", "": "too soon", "2*": "too soon", "*2": "before it",
		"(1": "never closed", "1)": "closes nothing", "1 2": "operator", "1/2λ": "operator", "λ(1-c)": "operator", "sqrt(2)": "no function",
		"h": "no parameter", "never": "rate of 0", "T + λ": "cannot be added", "2^T": "exponent", "T^c": "whole number", "$5": "currency",
		"1 1/2 h": "operator", "30 min 1 h": "operator", strings.Repeat("(", 5000): "characters long",
	} {
		if _, _, err := evaluate(testScope, text, Duration); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%.20q gave %v; want %q", text, err, words)
		}
	}
}

// FuzzParse checks that no text causes a panic, that a fault lies within the text, and that a duration scales with the unit.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"2*λ*(1-c)", "3 per year", "1 h 30 min", "2×10⁻³ h⁻¹", "12 FPMH", "1/2 h", "95%", "-(1)^-2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, fault := testScope.Parse(text, Duration); fault != nil && (fault.Offset < 0 || fault.Offset > len([]rune(text))) {
			t.Errorf("the fault is at %d", fault.Offset)
		}
		_, _, _ = evaluate(testScope, text, Duration)
		hours, kind, err := evaluate(Scope{}, text, Duration)
		days, _, _ := evaluate(Scope{Unit: Day}, text, Duration)
		// In a sum, a bare number counts in the scope's unit.
		sum := strings.ContainsAny(strings.Map(plainSign, text), "+-^*⁰¹²³⁴⁵⁶⁷⁸⁹")
		if err == nil && kind.Dimension == Duration && !sum && hours > 1e-100 && hours < 1e100 && math.Abs(hours-24*days) > 1e-9*hours {
			t.Errorf("%v h is not %v d", hours, days)
		}
	})
}
