package decompose

import (
	"sync"

	"millwright/solver/internal/model"
	"millwright/solver/internal/panel"
)

// samples keeps curves on the panels that have been integrated over, for the next call or the next plant of a sweep.
type samples struct {
	mutex  sync.Mutex
	values map[sampleKey][]float64
}

type sampleKey struct {
	curve model.Curve
	panel panel.Panel
}

func (s *samples) get(key sampleKey, compute func() ([]float64, error)) ([]float64, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if values, ok := s.values[key]; ok {
		return values, nil
	}
	values, err := compute()
	if err != nil {
		return nil, err
	}
	if s.values == nil {
		s.values = map[sampleKey][]float64{}
	}
	s.values[key] = values
	return values, nil
}

// productOf multiplies one curve of each part, all of one length.
func productOf(parts []*part, length int, curve func(*part) ([]float64, error)) ([]float64, error) {
	product := ones(length)
	for _, p := range parts {
		values, err := curve(p)
		if err != nil {
			return nil, err
		}
		for i, value := range values {
			product[i] *= value
		}
	}
	return product, nil
}

// sampledProduct is the product of the parts' curves, as a function to integrate.
func sampledProduct(parts []*part, name model.Curve, curve func(*part, []float64) ([]float64, error)) panel.Function {
	return func(at panel.Panel) ([]float64, error) {
		times := at.Times()
		return productOf(parts, len(times), func(p *part) ([]float64, error) {
			return p.samples.get(sampleKey{name, at}, func() ([]float64, error) { return curve(p, times) })
		})
	}
}
