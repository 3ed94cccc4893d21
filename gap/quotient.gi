# What the leading monomials of a record tell of the quotient.

InstallGlobalFunction( IsLocallyInvolutive, function( A, drec, ord )
  # The question is about the record as it stands, not about an ideal.
  return INVOLUTIVE.Call( rec(
    verb := "is involutive",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    reliesOn := rec(),
    anyOrdering := true,
    result := answer -> answer.holds = 1 ) );
end );

InstallGlobalFunction( InvolutiveQuotientDimension, function( A, drec, ord )
  local ring, Result;
  ring := INVOLUTIVE.Ring( A, ord, [] );
  Result := function( answer )
    if IsEmpty( answer.finite ) then
      return infinity;
    elif ring.hasOne then
      return answer.finite[1];
    fi;
    return answer.finite[1] - 1;
  end;
  return INVOLUTIVE.Call( rec(
    verb := "quotient dimension",
    ring := ring,
    record := drec,
    result := Result ) );
end );

InstallGlobalFunction( InvolutiveStandardMonomials, function( A, drec, ord )
  local ring, Result;
  ring := INVOLUTIVE.Ring( A, ord, INVOLUTIVE.RequireRecord( drec ).polys );
  Result := function( answer )
    if not ring.hasOne then
      # The least is the empty word.
      Remove( answer.polys, 1 );
    fi;
    return answer.polys;
  end;
  return INVOLUTIVE.Call( rec(
    verb := "standard monomials",
    ring := ring,
    record := drec,
    # With maxDegree the user asks for the first of them, and gets just those.
    expected := [ "truncated" ],
    result := Result ) );
end );

InstallGlobalFunction( InvolutiveStandardCones, function( A, drec, ord )
  return INVOLUTIVE.Call( rec(
    verb := "standard cones",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    result := answer -> rec( apexes := answer.apexes, mvars := answer.mvars ) ) );
end );

# The coefficients of (1-t)^d, ascending. Powering takes minutes where d is in
# the ten thousands.
INVOLUTIVE.SeriesDenominator := function( d )
  local coefficients, k;
  coefficients := [ 1 ];
  for k in [ 1 .. d ] do
    coefficients[ k + 1 ] := -coefficients[k] * ( d - k + 1 ) / k;
  od;
  return coefficients;
end;

INVOLUTIVE.HilbertRecord := function( answer )
  local t, series;
  t := IndeterminateNumberOfUnivariateRationalFunction( Indeterminate( Rationals, "t" ) );
  if answer.dimension <= 0 then
    series := UnivariatePolynomial( Rationals, answer.reduced, t );
  else
    # The engine has cancelled the fraction.
    series := UnivariateRationalFunctionByCoefficients( CyclotomicsFamily,
      answer.reduced, INVOLUTIVE.SeriesDenominator( answer.dimension ), 0, t );
  fi;
  return rec(
    series := series,
    polynomial := UnivariatePolynomial( Rationals,
      List( answer.polynomial, fraction -> fraction[1] / fraction[2] ), t ),
    numerator := answer.numerator,
    dimension := answer.dimension,
    degree := answer.degree,
    regularity := answer.regularity );
end;

InstallGlobalFunction( InvolutiveHilbertSeries, function( A, drec, ord )
  return INVOLUTIVE.Call( rec(
    verb := "hilbert",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    arguments := [ [] ],
    result := INVOLUTIVE.HilbertRecord ) );
end );

InstallGlobalFunction( InvolutiveHilbertFunction, function( A, drec, ord, degrees )
  if not ( IsDenseList( degrees ) and ForAll( degrees, d -> IsInt( d ) and d >= 0 ) ) then
    INVOLUTIVE.Refuse( "expected a list of degrees, not ", degrees );
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "hilbert",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    arguments := [ PlainListCopy( degrees ) ],
    result := answer -> answer.values ) );
end );
