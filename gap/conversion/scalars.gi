# Coefficients as columns of integers. src/gap_ffi/scalars.rs is the other end.
#
# The engine works in the least field that holds the coefficients, so rational
# input takes the fast path in a ring over any larger field.

# For a nonempty list of field elements: its `columns', and a function `decode'
# that turns the engine's columns over the same field into a list.
# Rational functions have the indeterminates numbered <parameters> first.
INVOLUTIVE.Scalars := function( elements, parameters )
  local one, p, other;
  if not IsHomogeneousList( elements ) then
    other := First( elements,
      c -> not IsIdenticalObj( FamilyObj( c ), FamilyObj( elements[1] ) ) );
    INVOLUTIVE.Refuse( "the coefficients ", elements[1], " and ", other,
                       " lie in different fields" );
  elif ForAll( elements, IsRat ) then
    return rec(
      columns := [ "rational", [ List( elements, NumeratorRat ),
                                 List( elements, DenominatorRat ) ] ],
      decode := IdFunc );
  elif ForAll( elements, IsCyc ) then
    return INVOLUTIVE.Cyclotomics( elements, Conductor( elements ) );
  elif IsAlgebraicElementCollection( elements ) then
    return INVOLUTIVE.AlgebraicElements( elements, FamilyObj( elements[1] ) );
  elif IsRationalFunctionCollection( elements ) then
    return INVOLUTIVE.RationalFunctions( elements, parameters );
  elif not IsFFECollection( elements ) then
    INVOLUTIVE.Refuse( "the coefficient ",
      First( elements, c -> not IsCyc( c ) ), " lies in no exact field" );
  fi;
  one := One( elements[1] );
  p := Characteristic( one );
  if DegreeFFE( elements ) > 1 then
    return INVOLUTIVE.GaloisElements( elements, p, DegreeFFE( elements ) );
  fi;
  return rec( columns := [ "prime", [ p, List( elements, IntFFE ) ] ],
              decode := residues -> residues * one );
end;

# Elements of a simple extension, by their <coordinates> in the powers of a
# <root> of the polynomial with the coefficients <modulus>.
INVOLUTIVE.Extension := function( coordinates, modulus, root )
  local degree, powers, base;
  degree := Length( modulus ) - 1;
  powers := List( [ 0 .. degree - 1 ], i -> root ^ i );
  base := INVOLUTIVE.Scalars(
    PlainListCopy( Concatenation( modulus, Concatenation( coordinates ) ) ), [] );
  return rec(
    # Only among cyclotomics does GAP give a rational number a sign.
    columns := [ "extension", [ degree, Length( coordinates[1] ),
                                INVOLUTIVE.Flag( IsCyc( root ) ), base.columns ] ],
    decode := function( columns )
      local all;
      all := base.decode( columns );
      return List( [ 1 .. Length( all ) / degree ],
        i -> all{ [ ( i - 1 ) * degree + 1 .. i * degree ] } * powers );
    end );
end;

INVOLUTIVE.Cyclotomics := function( elements, n )
  return INVOLUTIVE.Extension( List( elements, c -> CoeffsCyc( c, n ) ),
                               CyclotomicPol( n ), E( n ) );
end;

INVOLUTIVE.GaloisElements := function( elements, p, degree )
  local root, basis;
  root := Z( p, degree );
  basis := Basis( GF( p, degree ), List( [ 0 .. degree - 1 ], i -> root ^ i ) );
  return INVOLUTIVE.Extension( List( elements, c -> Coefficients( basis, c ) ),
    CoefficientsOfUnivariatePolynomial( ConwayPolynomial( p, degree ) ), root );
end;

INVOLUTIVE.AlgebraicElements := function( elements, family )
  return INVOLUTIVE.Extension( List( elements, ExtRepOfObj ),
                               family!.polCoeffs, family!.primitiveElm );
end;

# The exponents that the variables with these <numbers> have in <monomial>.
INVOLUTIVE.ExponentVector := function( monomial, numbers )
  local exponents, i;
  exponents := 0 * numbers;
  for i in [ 1, 3 .. Length( monomial ) - 1 ] do
    exponents[ Position( numbers, monomial[i] ) ] := monomial[ i + 1 ];
  od;
  return exponents;
end;

INVOLUTIVE.MonomialOfVector := { exponents, numbers } -> Concatenation(
  Set( PositionsProperty( exponents, IsPosInt ), i -> [ numbers[i], exponents[i] ] ) );

# The rational functions of <family> with these <fractions> and <coefficients>.
INVOLUTIVE.DecodedFractions := function( family, numbers, fractions, coefficients )
  local last, ExtRep, functions, fraction, numerator, denominator;
  last := 0;
  ExtRep := function( vectors )
    local first, monomials;
    first := last + 1;
    last := last + Length( vectors );
    monomials := List( vectors, vector -> INVOLUTIVE.MonomialOfVector( vector, numbers ) );
    return SortedPolExtrepRatfun( family,
      INVOLUTIVE.Zipped( monomials, coefficients{ [ first .. last ] } ) );
  end;
  functions := [];
  for fraction in fractions do
    numerator := ExtRep( fraction[1] );
    denominator := ExtRep( fraction[2] );
    if denominator = [ [], family!.oneCoefficient ] then
      Add( functions, PolynomialByExtRepNC( family, numerator ) );
    else
      Add( functions, RationalFunctionByExtRepNC( family, numerator, denominator ) );
    fi;
  od;
  return functions;
end;

# A rational function is written as a fraction: the exponent vectors of its
# numerator and of its denominator. All their coefficients follow in one list.
INVOLUTIVE.RationalFunctions := function( elements, parameters )
  local family, pairs, polynomials, monomials, occurring, numbers, Vectors, base;
  family := FamilyObj( elements[1] );
  pairs := List( elements, f -> [ INVOLUTIVE.Unzipped( ExtRepNumeratorRatFun( f ) ),
                                  INVOLUTIVE.Unzipped( ExtRepDenominatorRatFun( f ) ) ] );
  polynomials := Concatenation( pairs );
  monomials := Concatenation( List( polynomials, terms -> terms[1] ) );
  occurring := Concatenation( List( monomials, m -> INVOLUTIVE.Unzipped( m )[1] ) );
  numbers := Concatenation( parameters, Difference( occurring, parameters ) );
  Vectors := terms -> List( terms[1], m -> INVOLUTIVE.ExponentVector( m, numbers ) );
  base := INVOLUTIVE.Scalars( Concatenation( List( polynomials, terms -> terms[2] ) ), [] );
  return rec(
    columns := [ "functions",
      [ Length( numbers ), List( pairs, pair -> List( pair, Vectors ) ), base.columns ] ],
    decode := columns ->
      INVOLUTIVE.DecodedFractions( family, numbers, columns[1], base.decode( columns[2] ) ) );
end;
