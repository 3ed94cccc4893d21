# Reads and writes linear differential equations as text, applies operators to functions, and computes
# power series solutions. An equation is a vector of operators, with an entry for each unknown function.

INVOLUTIVE.DifferentialRing := function( D )
  if not ( IsInvolutiveSolvableAlgebra( D )
           and ElementsFamily( FamilyObj( D ) )!.kind = "differential" ) then
    INVOLUTIVE.Refuse( D, " is no algebra from InvolutiveDifferentialOperators" );
  fi;
  return INVOLUTIVE.SolvableAlgebra( D, "grevlex" );
end;

# Returns the names of the parameters of <D> and of the <unknowns>, which the engine needs to read and
# write equations.
INVOLUTIVE.NamesOfEquations := function( D, unknowns )
  if not ( IsDenseList( unknowns ) and Length( unknowns ) > 0 and ForAll( unknowns, IsString ) ) then
    INVOLUTIVE.Refuse( "expected a list of the names of the unknowns, not ", unknowns );
  fi;
  return List( [ ElementsFamily( FamilyObj( D ) )!.parameterNames, unknowns ],
               names -> List( names, CopyToStringRep ) );
end;

INVOLUTIVE.Install( InvolutiveEquations, function( D, unknowns, text )
  if not IsString( text ) then
    INVOLUTIVE.Refuse( "expected the equations as one string, not ", text );
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "read equations",
    ring := INVOLUTIVE.DifferentialRing( D ),
    lists := [ [] ],
    arguments := Concatenation( INVOLUTIVE.NamesOfEquations( D, unknowns ),
                                [ CopyToStringRep( text ) ] ),
    options := INVOLUTIVE.runOptions ) );
end );

INVOLUTIVE.Install( InvolutiveEquationStrings, function( D, unknowns, vectors )
  return INVOLUTIVE.Call( rec(
    verb := "write equations",
    ring := INVOLUTIVE.DifferentialRing( D ),
    lists := [ vectors ],
    arguments := INVOLUTIVE.NamesOfEquations( D, unknowns ),
    options := INVOLUTIVE.runOptions,
    isArithmetic := true,
    result := answer -> SplitString( answer.text, "\n" ) ) );
end );

INVOLUTIVE.Install( InvolutiveApply, function( p, f )
  local family, terms, Survives, kept;
  if IsList( p ) then
    if not ( IsDenseList( p ) and IsDenseList( f ) and Length( p ) = Length( f ) ) then
      INVOLUTIVE.Refuse( "expected ", Length( p ), " functions, one for each unknown, not ", f );
    fi;
    return Sum( ListN( p, f, InvolutiveApply ) );
  elif not IsInvolutiveSolvableElement( p ) or IsEmpty( FamilyObj( p )!.derivations )
       and IsEmpty( FamilyObj( p )!.parameters ) then
    INVOLUTIVE.Refuse( p, " is no operator that acts on functions" );
  fi;
  family := FamilyObj( p );
  # The result is the operator p * f applied to the function 1. A shift keeps 1 and a derivation takes
  # it to 0, so only the terms without a derivation survive.
  terms := INVOLUTIVE.Unzipped( ( p * INVOLUTIVE.Embedded( family, f ) )![1] );
  Survives := monomial -> ForAll( INVOLUTIVE.Unzipped( monomial )[1], i -> not i in family!.derivations );
  kept := PositionsProperty( terms[1], Survives );
  if family!.kind = "Weyl" then
    return INVOLUTIVE.ElementOf( family, INVOLUTIVE.Zipped( terms[1]{ kept }, terms[2]{ kept } ) );
  fi;
  return Sum( terms[2]{ kept }, Zero( family!.field ) );
end );

INVOLUTIVE.Install( InvolutiveSeriesSolutions, function( D, system, degree, rest... )
  local ring, family, point, variables, AsFunction;
  ring := INVOLUTIVE.DifferentialRing( D );
  family := ElementsFamily( FamilyObj( D ) );
  variables := GeneratorsOfRingWithOne( D );
  point := INVOLUTIVE.OptionalArgument( rest, List( variables, d -> 0 ) );
  if not ( IsDenseList( point ) and Length( point ) = family!.functions ) then
    INVOLUTIVE.Refuse( "the point needs a value for each of ",
      family!.parameterNames{ [ 1 .. family!.functions ] }, ", and ", point, " has not" );
  elif not ForAll( Cartesian( variables, point ), pair -> IsZero( InvolutiveApply( pair[1], pair[2] ) ) ) then
    INVOLUTIVE.Refuse( "the coordinates of the point ", point, " are not constant" );
  fi;
  # The engine returns a series as an operator, in which the derivative by x stands for the variable x.
  AsFunction := function( p )
    local terms, Power;
    terms := INVOLUTIVE.Unzipped( p![1] );
    Power := monomial -> PolynomialByExtRep( FamilyObj( One( family!.field ) ),
      [ INVOLUTIVE.MonomialOfVector( INVOLUTIVE.ExponentVector( monomial, ring.numbers ), ring.parameters ),
        One( CoefficientsRing( family!.field ) ) ] );
    return Sum( ListN( terms[2], List( terms[1], Power ), \* ), Zero( family!.field ) );
  end;
  return INVOLUTIVE.Call( rec(
    verb := "solutions",
    ring := ring,
    lists := [ system, point ],
    mixesRanks := true,
    # The engine needs names so that the error for a singular point can show the coefficient that
    # vanishes.
    arguments := INVOLUTIVE.NamesOfEquations( D, List( [ 1 .. Maximum( 1, INVOLUTIVE.Rank( ring, system ) ) ],
      i -> Concatenation( "unknown_", String( i ) ) ) ),
    settings := rec( maxDegree := degree ),
    expected := [ "truncated" ],
    result := answer -> List( answer.solutions, solution -> List( solution, AsFunction ) ) ) );
end );
