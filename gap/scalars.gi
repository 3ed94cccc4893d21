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
  base := PlainListCopy( modulus );
  Perform( coordinates, function( row ) Append( base, row ); end );
  base := INVOLUTIVE.Scalars( base, [] );
  return rec(
    # Only among cyclotomics does GAP give a rational number a sign.
    columns := [ "extension", [ degree, Length( coordinates[1] ),
                                Number( [ root ], IsCyc ), base.columns ] ],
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

# A rational function is the exponent vectors of its numerator and denominator.
INVOLUTIVE.RationalFunctions := function( elements, numbers )
  local family, fractions, monomials, base, Exponents, Monomial;
  family := FamilyObj( elements[1] );
  fractions := List( elements, f -> List(
    [ ExtRepNumeratorRatFun( f ), ExtRepDenominatorRatFun( f ) ], INVOLUTIVE.Unzipped ) );
  monomials := Concatenation( List( Concatenation( fractions ), terms -> terms[1] ) );
  numbers := Concatenation( numbers, Difference(
    Concatenation( List( monomials, m -> INVOLUTIVE.Unzipped( m )[1] ) ), numbers ) );
  base := INVOLUTIVE.Scalars(
    Concatenation( List( Concatenation( fractions ), terms -> terms[2] ) ), [] );
  Exponents := function( monomial )
    local exponents;
    exponents := 0 * numbers;
    monomial := INVOLUTIVE.Unzipped( monomial );
    exponents{ List( monomial[1], v -> Position( numbers, v ) ) } := monomial[2];
    return exponents;
  end;
  Monomial := exponents -> Concatenation( Set( PositionsProperty( exponents, IsPosInt ),
                                               i -> [ numbers[i], exponents[i] ] ) );
  return rec(
    columns := [ "functions", [ Length( numbers ), List( fractions,
      f -> List( f, terms -> List( terms[1], Exponents ) ) ), base.columns ] ],
    decode := function( columns )
      local coefficients, last;
      coefficients := base.decode( columns[2] );
      last := 0;
      return List( columns[1], function( fraction )
        fraction := List( fraction, function( vectors )
          last := last + Length( vectors );
          return SortedPolExtrepRatfun( family, INVOLUTIVE.Zipped( List( vectors, Monomial ),
            coefficients{ [ last - Length( vectors ) + 1 .. last ] } ) );
        end );
        if fraction[2] = [ [], family!.oneCoefficient ] then
          return PolynomialByExtRepNC( family, fraction[1] );
        fi;
        return RationalFunctionByExtRepNC( family, fraction[1], fraction[2] );
      end );
    end );
end;
