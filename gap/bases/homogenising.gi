# Homogenises polynomials by a variable of the ring, and dehomogenises them by putting 1 in its place.

# Returns the dehomogenised <polys>. Dehomogenising can leave a constant term, which is an error in an
# algebra without one.
INVOLUTIVE.RequireDehomogenisedIn := function( ring, polys )
  if not ring.hasOne then
    Perform( polys, INVOLUTIVE.TermsWithoutConstant );
  fi;
  return polys;
end;

INVOLUTIVE.Install( InvolutiveHomogenised, function( A, polys, variable )
  local ring;
  ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), polys );
  return INVOLUTIVE.Call( rec(
    verb := "homogenise",
    ring := ring,
    lists := [ polys ],
    arguments := [ INVOLUTIVE.Positions( ring, [ variable ] ) ] ) );
end );

INVOLUTIVE.Install( InvolutiveDehomogenised, function( A, polys, variable )
  local ring;
  ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), polys );
  return INVOLUTIVE.Call( rec(
    verb := "dehomogenise",
    ring := ring,
    lists := [ polys ],
    arguments := [ INVOLUTIVE.Positions( ring, [ variable ] ) ],
    result := answer -> INVOLUTIVE.RequireDehomogenisedIn( ring, answer.polys ) ) );
end );

INVOLUTIVE.Install( InvolutiveDehomogenisedBasis, function( A, drec, variable, ord )
  local ring, Result;
  ring := INVOLUTIVE.Ring( A, ord, INVOLUTIVE.RequireRecord( drec ).polys );
  Result := function( answer )
    local smaller, basis;
    INVOLUTIVE.RequireDehomogenisedIn( ring, answer.basis.polys );
    # The basis lacks the homogenising variable, so its mvars are positions among the other variables.
    smaller := ShallowCopy( ring );
    smaller.numbers := [ 1 .. Length( ring.numbers ) - 1 ];
    basis := INVOLUTIVE.Record( smaller, answer.basis );
    basis.completed := answer.completed = 1;
    return basis;
  end;
  # The engine computes the multiplicative variables anew, so it gets only the polynomials of the
  # record.
  return INVOLUTIVE.Call( rec(
    verb := "dehomogenised basis",
    ring := ring,
    lists := [ drec.polys ],
    arguments := [ INVOLUTIVE.Positions( ring, [ variable ] ) ],
    defaults := rec( division := drec.div ),
    reliesOn := drec,
    result := Result ) );
end );
