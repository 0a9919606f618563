/** Whether a check runs without throwing. */
export const holds = (check) => {
  try {
    check();
    return true;
  } catch {
    return false;
  }
};

/** One small collection of each kind, holding `n`. */
export const samples = (I, n = 1, Type = I.Record({ a: 0 })) => [
  I.List([n]),
  I.Map({ a: n }),
  I.OrderedMap({ a: n }),
  I.Set([n]),
  I.OrderedSet([n]),
  I.Stack([n]),
  Type({ a: n }),
  I.Seq([n]),
  I.Range(0, n),
];
