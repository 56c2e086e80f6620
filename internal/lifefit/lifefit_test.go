package lifefit

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"
)

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.15g, want %.15g", what, got, want)
	}
}

// The expected values are the independent solver's, in testdata/cases/logs/weibull-fit.json.
func TestFitWithSurvivors(t *testing.T) {
	fit, err := FitWeibull([]float64{610, 840, 905, 1130, 1190, 1420, 1675}, []float64{300, 760, 1000, 1000, 1500, 0})
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the shape", fit.Shape, 3.880017834006, 1e-10)
	near(t, "the scale", fit.Scale, 1364.517021274, 1e-10)
	if fit.PConstant > 0.01 {
		t.Errorf("a constant rate has p = %g", fit.PConstant)
	}
}

// For two failures the shape is 2u/ln(b/a), where u·tanh u = 1.
func TestFitOfTwoFailuresAtAnyScale(t *testing.T) {
	const u = 1.1996786402577337
	for _, pair := range [][2]float64{{450, 1150}, {1e-200, 1e100}, {1e9, 1e9 + 1}, {3e300, 4e300}} {
		fit, err := FitWeibull(pair[:], nil)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "the shape", fit.Shape, 2*u/math.Log1p((pair[1]-pair[0])/pair[0]), 1e-11)
	}
}

// At the maximum both derivatives of the log-likelihood vanish.
func TestFitSolvesTheLikelihoodEquations(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		shape := math.Exp(random.NormFloat64())
		lives := make([]float64, 2+random.IntN(40))
		for i := range lives {
			lives[i] = 100 * math.Pow(random.ExpFloat64(), 1/shape)
		}
		failures := 2 + random.IntN(len(lives)-1)
		fit, err := FitWeibull(lives[:failures], lives[failures:])
		if err != nil {
			t.Fatal(err)
		}
		var hazard, slope float64
		for i, life := range lives {
			z := fit.Shape * math.Log(life/fit.Scale)
			hazard += math.Exp(z)
			slope += z * math.Exp(z)
			if i < failures {
				slope -= z
			}
		}
		near(t, "the total hazard", hazard, float64(failures), 1e-10)
		near(t, "the shape's equation", slope, float64(failures), 1e-10)
	}
}

func TestDataWithNoFit(t *testing.T) {
	for _, c := range []struct {
		failures, survivors []float64
		want                error
	}{
		{nil, []float64{5}, ErrNoFailures},
		{[]float64{5}, nil, ErrNoSpread},
		{[]float64{5, 5}, []float64{1, 5}, ErrNoSpread},
		{[]float64{0, 5}, nil, ErrBadLife},
		{[]float64{1, 5}, []float64{-1}, ErrBadLife},
		{[]float64{1, math.NaN()}, nil, ErrBadLife},
		{[]float64{1, math.Inf(1)}, nil, ErrBadLife},
		{[]float64{1e-300}, []float64{1e300, 1e300, 1e300}, ErrOutOfRange},
		{[]float64{5}, []float64{6}, nil},
	} {
		if _, err := FitWeibull(c.failures, c.survivors); !errors.Is(err, c.want) {
			t.Errorf("%v with survivors %v gives %v, want %v", c.failures, c.survivors, err, c.want)
		}
	}
}

// By Johnson's formula, the order survivor, failure, survivor, failure, failure has the ranks 1.2, 2.8 and 4.4.
func TestPlotPointsAdjustRanks(t *testing.T) {
	points := PlotPoints([]float64{50, 20, 40}, []float64{20, 10})
	for i, rank := range []float64{1.2, 2.8, 4.4} {
		near(t, "a probability", points[i].Probability, (rank-0.3)/5.4, 1e-14)
	}
	near(t, "the ordinate", Ordinate(1-math.Exp(-math.E)), 1, 1e-14)
}

// The expected values are from scipy.stats.chi2.ppf.
func TestMTBFInterval(t *testing.T) {
	for _, c := range []struct {
		failures  int
		low, high float64
	}{
		{1, 210.79860019679992, 19495.725746223692},
		{2, 158.83621034303542, 2814.03576328213},
		{34, 22.09182511771704, 39.98381994407231},
		{1000, 0.9491239908014254, 1.0542297364259865},
		{250000, 0.003986859366065543, 0.004013193097914272},
		{5000000, 0.00019985292530172991, 0.00020014720570473612},
	} {
		low, high := MTBFInterval(1000, c.failures, 0.9)
		near(t, "the lower end", low, c.low, 1e-10)
		near(t, "the upper end", high, c.high, 1e-10)
	}
	low, high := MTBFInterval(1000, 0, 0.9)
	near(t, "the lower end with no failures", low, 1000/math.Log(20), 1e-12)
	if !math.IsInf(high, 1) {
		t.Errorf("the upper end with no failures is %g", high)
	}
}

func TestLaplace(t *testing.T) {
	// The mean is 0.8, so the score is 0.3·√36, and the normal table gives the p-value.
	trend := Laplace([]float64{0.7, 0.8, 0.9})
	near(t, "the score", trend.Score, 1.8, 1e-14)
	near(t, "p", trend.P, 0.07186063822585, 1e-10)
	if none := Laplace(nil); none.Score != 0 || none.P != 1 {
		t.Errorf("no failures give %v", none)
	}
}
