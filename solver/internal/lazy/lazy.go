// Package lazy keeps a value once it has been worked out.
package lazy

import "sync"

// Value is worked out once, and is safe for concurrent use.
// Unlike [sync.OnceValues] it does not keep a failure, which may come from a cancelled context.
type Value[T any] struct {
	mutex sync.Mutex
	done  bool
	value T
}

// Get gives the value, from compute if it is not known yet.
func (l *Value[T]) Get(compute func() (T, error)) (T, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.done {
		return l.value, nil
	}
	value, err := compute()
	if err == nil {
		l.value, l.done = value, true
	}
	return value, err
}

// Sure is Get for a value that cannot fail.
func (l *Value[T]) Sure(compute func() T) T {
	value, _ := l.Get(func() (T, error) { return compute(), nil })
	return value
}
