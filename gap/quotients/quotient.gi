# Answers questions about the quotient by an ideal, given a basis: its dimension, standard monomials,
# growth, Hilbert series and multiplication matrices. The test for local involution is here too.

INVOLUTIVE.Install( IsLocallyInvolutive, function( A, drec, ord )
  # The question is about the record as it stands, not about an ideal.
  return INVOLUTIVE.Call( rec(
    verb := "is involutive",
    ring := INVOLUTIVE.Ring( A, ord, [] ),
    record := drec,
    reliesOn := rec(),
    anyOrdering := true,
    result := answer -> answer.locallyInvolutive = 1 ) );
end );

# Builds a request (engine/call.gi) that runs <verb> on the user's <basis>.
INVOLUTIVE.RequestOnBasis := { verb, A, basis, ord } ->
  rec( verb := verb, ring := INVOLUTIVE.Ring( A, ord, INVOLUTIVE.Sample( basis ) ), basis := basis );

# Builds the request for the function <name>, whose <arguments> start either with A, basis, ord, or with
# a presentation or rewriting system alone. After these come arguments with the names in <further>.
INVOLUTIVE.RequestOnEither := function( verb, name, arguments, further... )
  if Length( arguments ) = 1 + Length( further )
     and not IsRing( arguments[1] ) and not IsList( arguments[1] ) then
    return INVOLUTIVE.RequestOnRules( verb, arguments[1] );
  fi;
  INVOLUTIVE.RequireArguments( name, Concatenation( [ "A", "basis", "ord" ], further ), arguments );
  return INVOLUTIVE.RequestOnBasis( verb, arguments[1], arguments[2], arguments[3] );
end;

# Decodes a number that may be infinite. The engine writes n as [ n ], and infinity as the empty list.
INVOLUTIVE.Count := list -> GetWithDefault( list, 1, infinity );

# Returns the number of standard monomials that the engine counts but <ring> lacks. That is 1 for an
# algebra without one, where the empty word is the engine's least standard monomial, and otherwise 0.
INVOLUTIVE.EmptyWords := ring -> INVOLUTIVE.Flag( not ring.hasOne );

INVOLUTIVE.QuotientDimension := function( request )
  request.result := answer ->
    INVOLUTIVE.Count( answer.count ) - INVOLUTIVE.EmptyWords( request.ring );
  return INVOLUTIVE.Call( request );
end;

InstallGlobalFunction( InvolutiveQuotientDimension, { arguments... } -> INVOLUTIVE.QuotientDimension(
  INVOLUTIVE.RequestOnEither( "quotient dimension", "InvolutiveQuotientDimension", arguments ) ) );

InstallGlobalFunction( InvolutiveGrowth, function( arguments... )
  local request;
  request := INVOLUTIVE.RequestOnEither( "basis growth", "InvolutiveGrowth", arguments );
  request.result := answer -> INVOLUTIVE.Count( answer.growth );
  return INVOLUTIVE.Call( request );
end );

InstallGlobalFunction( InvolutiveStandardMonomials, function( arguments... )
  local request;
  request := INVOLUTIVE.RequestOnEither( "standard monomials", "InvolutiveStandardMonomials", arguments );
  # With maxDegree the user asks for only the first standard monomials, so the truncation needs no
  # warning.
  request.expected := [ "truncated" ];
  request.upTo := INVOLUTIVE.Option( "maxDegree", infinity );
  request.result := function( answer )
    local monomials;
    monomials := answer.polys{ [ 1 + INVOLUTIVE.EmptyWords( request.ring ) .. Length( answer.polys ) ] };
    # For a rewriting system, a monomial is decoded as a list that holds one word.
    if IsBound( request.source ) then
      return List( monomials, monomial -> monomial[1] );
    fi;
    return monomials;
  end;
  return INVOLUTIVE.Call( request );
end );

INVOLUTIVE.Install( InvolutiveMultiplicationMatrices, function( A, basis, ord )
  local request;
  request := INVOLUTIVE.RequestOnBasis( "basis matrices", A, basis, ord );
  request.result := function( answer )
    local kept;
    if request.ring.hasOne then
      return answer.matrices;
    fi;
    kept := [ 2 .. Length( answer.polys ) ];
    return List( answer.matrices, matrix -> List( matrix{ kept }, row -> row{ kept } ) );
  end;
  return INVOLUTIVE.Call( request );
end );

INVOLUTIVE.Install( InvolutiveStandardCones, function( A, basis, ord )
  local request;
  request := INVOLUTIVE.RequestOnBasis( "standard cones", A, basis, ord );
  request.result := answer -> rec( apexes := answer.apexes, mvars := answer.multiplicative );
  return INVOLUTIVE.Call( request );
end );

# Returns the coefficients of (1-t)^d, ascending. GAP's powering of polynomials would take minutes where
# d is in the ten thousands.
INVOLUTIVE.SeriesDenominator := function( d )
  local coefficients, k;
  coefficients := [ 1 ];
  for k in [ 1 .. d ] do
    coefficients[ k + 1 ] := -coefficients[k] * ( d - k + 1 ) / k;
  od;
  return coefficients;
end;

# Returns the rational function of t whose <numerator> and <denominator> have these ascending
# coefficients. The engine has already cancelled their common factors.
INVOLUTIVE.Series := function( numerator, denominator )
  local t, valuation;
  t := IndeterminateNumberOfUnivariateRationalFunction( Indeterminate( Rationals, "t" ) );
  if denominator = [ 1 ] then
    return UnivariatePolynomial( Rationals, numerator, t );
  fi;
  valuation := PositionNonZero( numerator ) - 1;
  return UnivariateRationalFunctionByCoefficients( CyclotomicsFamily,
    numerator{ [ valuation + 1 .. Length( numerator ) ] }, denominator, valuation, t );
end;

INVOLUTIVE.WordSeriesRecord := function( ring, answer )
  local numerator;
  numerator := ShallowCopy( answer.numerator );
  if not ring.hasOne then
    AddCoeffs( numerator, answer.denominator, -1 );
    ShrinkRowVector( numerator );
  fi;
  return rec(
    series := INVOLUTIVE.Series( numerator, answer.denominator ),
    numerator := numerator,
    denominator := answer.denominator,
    dimension := INVOLUTIVE.Count( answer.dimension ) );
end;

INVOLUTIVE.HilbertRecord := function( ring, answer )
  if ring.kind = "free" then
    return INVOLUTIVE.WordSeriesRecord( ring, answer );
  elif IsBound( answer.multiplicity ) then
    return rec(
      series := INVOLUTIVE.Series( answer.numerator, [ 1 ] ) / INVOLUTIVE.Series( answer.denominator, [ 1 ] ),
      numerator := answer.numerator,
      denominator := answer.denominator,
      dimension := answer.dimension,
      multiplicity := Rat( answer.multiplicity ) );
  fi;
  return rec(
    series := INVOLUTIVE.Series( answer.reducedNumerator, INVOLUTIVE.SeriesDenominator( answer.dimension ) ),
    polynomial :=
      INVOLUTIVE.Series( List( answer.polynomial, fraction -> fraction[1] / fraction[2] ), [ 1 ] ),
    numerator := answer.numerator,
    dimension := answer.dimension,
    degree := answer.degree,
    regularity := answer.regularity );
end;

InstallGlobalFunction( InvolutiveHilbertSeries, function( arguments... )
  local request;
  request := INVOLUTIVE.RequestOnEither( "basis series", "InvolutiveHilbertSeries", arguments );
  request.result := answer -> INVOLUTIVE.HilbertRecord( request.ring, answer );
  return INVOLUTIVE.Call( request );
end );

InstallGlobalFunction( InvolutiveHilbertFunction, function( arguments... )
  local request, degrees;
  request := INVOLUTIVE.RequestOnEither( "hilbert values", "InvolutiveHilbertFunction", arguments, "degrees" );
  degrees := Last( arguments );
  if not ( IsDenseList( degrees ) and ForAll( degrees, d -> IsInt( d ) and d >= 0 ) ) then
    INVOLUTIVE.Refuse( "expected a list of degrees, not ", degrees );
  fi;
  request.arguments := [ PlainListCopy( degrees ) ];
  request.result := answer -> ListN( answer.values, degrees,
    { value, degree } -> value - INVOLUTIVE.EmptyWords( request.ring ) * INVOLUTIVE.Flag( degree = 0 ) );
  return INVOLUTIVE.Call( request );
end );
