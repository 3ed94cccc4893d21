# S-polynomials, ordinary division by a list, and the trace of a completion.

INVOLUTIVE.Install( InvolutiveSPolynomials, { A, polys, ord } -> INVOLUTIVE.Call( rec(
  verb := "s-polynomials",
  ring := INVOLUTIVE.Ring( A, ord, polys ),
  lists := [ polys ] ) ) );

INVOLUTIVE.Install( InvolutiveRemainders, { A, others, polys, ord } -> INVOLUTIVE.Call( rec(
  verb := "remainders",
  ring := INVOLUTIVE.Ring( A, ord, others ),
  lists := [ polys, others ],
  settings := rec( division := "Full" ) ) ) );

INVOLUTIVE.Install( InvolutiveAutoreduced, { A, polys, ord } -> INVOLUTIVE.Call( rec(
  verb := "autoreduce",
  ring := INVOLUTIVE.Ring( A, ord, polys ),
  lists := [ polys ],
  settings := rec( division := "Full" ) ) ) );

INVOLUTIVE.Install( InvolutiveTrace, function( A, polys, ord, rest... )
  local ring, Step;
  ring := INVOLUTIVE.Ring( A, ord, polys );
  Step := function( answer )
    local step;
    if not IsBound( answer.div ) then
      return answer;
    fi;
    step := INVOLUTIVE.Record( ring, answer );
    step.kind := answer.kind;
    return step;
  end;
  return INVOLUTIVE.Call( rec(
    verb := "trace",
    ring := ring,
    lists := [ polys ],
    settings := INVOLUTIVE.DivisionArgument( rest ),
    result := answer -> List( answer.trace, Step ) ) );
end );
