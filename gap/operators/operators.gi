# The elements of solvable algebras, with their arithmetic and printing.
#
# An element stores its terms in the form of a polynomial's external representation, with the variables
# numbered from 1. Sums are computed here, and products by the engine.

DeclareRepresentation( "IsInvolutiveTermsRep", IsPositionalObjectRep, [ 1 ] );

INVOLUTIVE.ElementOf := { family, terms } ->
  Objectify( family!.type, [ MakeImmutable( terms ) ] );

# Returns <x> as an element of <family>. It must be such an element already, or a scalar.
INVOLUTIVE.Embedded := function( family, x )
  if IsIdenticalObj( FamilyObj( x ), family ) then
    return x;
  elif not ( INVOLUTIVE.IsScalarOf( family!.field, x )
             or IsRationalFunctionCollection( family!.field )
                and INVOLUTIVE.IsScalarOf( CoefficientsRing( family!.field ), x ) ) then
    INVOLUTIVE.Refuse( x, " is no element of the algebra" );
  elif IsZero( x * One( family!.field ) ) then
    return INVOLUTIVE.ElementOf( family, [] );
  fi;
  return INVOLUTIVE.ElementOf( family, [ [], x * One( family!.field ) ] );
end;

InstallMethod( ZeroOp, [ IsInvolutiveSolvableElement ], x -> Zero( FamilyObj( x )!.algebra ) );

InstallMethod( OneOp, [ IsInvolutiveSolvableElement ], x -> One( FamilyObj( x )!.algebra ) );

InstallMethod( AdditiveInverseOp, [ IsInvolutiveSolvableElement ], x -> -1 * x );

InstallMethod( ExtRepOfObj, [ IsInvolutiveSolvableElement ], x -> x![1] );

Perform( [ \=, \< ], function( operation )
  InstallMethod( operation, IsIdenticalObj,
    [ IsInvolutiveSolvableElement, IsInvolutiveSolvableElement ],
    { x, y } -> operation( x![1], y![1] ) );
end );

INVOLUTIVE.Sum := { family, x, y } -> INVOLUTIVE.ElementOf( family,
  ZippedSum( x![1], y![1], Zero( family!.field ), [ MonomialExtGrlexLess, \+ ] ) );

INVOLUTIVE.keptAlgebras := INVOLUTIVE.NewShelf( "product" );

INVOLUTIVE.Product := function( family, x, y )
  local isScalar, terms, key, kept, answer;
  isScalar := Length( x![1] ) = 2 and Length( x![1][1] ) = 0;
  if isScalar then
    terms := INVOLUTIVE.Unzipped( y![1] );
    return INVOLUTIVE.ElementOf( family,
      INVOLUTIVE.Zipped( terms[1], List( terms[2], c -> x![1][2] * c ) ) );
  fi;
  key := [];
  kept := INVOLUTIVE.Kept( INVOLUTIVE.keptAlgebras, family, key );
  if kept <> fail then
    answer := INVOLUTIVE.SmallCall( kept, [ x![1], y![1] ] );
    if answer <> fail then
      return INVOLUTIVE.ElementOf( family, answer[1][1][1] );
    fi;
  fi;
  # The verb "combine" multiplies a list by a vector of left cofactors. For the list [ y ] and the
  # cofactors [ x ], that gives x * y.
  return INVOLUTIVE.Call( rec(
    verb := "combine",
    mixesRanks := true,
    ring := INVOLUTIVE.SolvableAlgebra( family!.algebra, family!.ordering ),
    lists := [ [ y ], [ [ x ] ] ],
    options := INVOLUTIVE.runOptions,
    isArithmetic := true,
    keep := rec( shelf := INVOLUTIVE.keptAlgebras, owner := family, key := key ),
    result := answer -> answer.polys[1] ) );
end;

# Installs <Compute>( family, x, y ) for <operation>, with scalars on either side.
INVOLUTIVE.InstallArithmetic := function( operation, Compute )
  local method, scalar;
  method := function( x, y )
    local family;
    family := FamilyObj( First( [ x, y ], IsInvolutiveSolvableElement ) );
    return Compute( family, INVOLUTIVE.Embedded( family, x ), INVOLUTIVE.Embedded( family, y ) );
  end;
  InstallMethod( operation, [ IsInvolutiveSolvableElement, IsInvolutiveSolvableElement ], method );
  # Two elements of one algebra need no check.
  InstallMethod( operation, IsIdenticalObj, [ IsInvolutiveSolvableElement, IsInvolutiveSolvableElement ], 1,
    { x, y } -> Compute( FamilyObj( x ), x, y ) );
  # These methods must outrank the library's methods for rational functions, which would treat an
  # element of the algebra as a coefficient.
  for scalar in [ IsCyclotomic, IsFFE, IsAlgebraicElement, IsRationalFunction ] do
    InstallMethod( operation, [ scalar, IsInvolutiveSolvableElement ], SUM_FLAGS, method );
    InstallMethod( operation, [ IsInvolutiveSolvableElement, scalar ], SUM_FLAGS, method );
  od;
end;

INVOLUTIVE.InstallArithmetic( \+, INVOLUTIVE.Sum );
INVOLUTIVE.InstallArithmetic( \*, INVOLUTIVE.Product );

INVOLUTIVE.Install( InvolutiveTerms, function( p )
  local family, terms;
  if not IsInvolutiveSolvableElement( p ) then
    INVOLUTIVE.Refuse( p, " is no element of a solvable algebra" );
  fi;
  family := FamilyObj( p );
  terms := INVOLUTIVE.Unzipped( p![1] );
  return Reversed( ListN( terms[2], terms[1],
    { c, monomial } -> [ c, INVOLUTIVE.ElementOf( family, [ monomial, One( family!.field ) ] ) ] ) );
end );

InstallOtherMethod( Degree, [ IsInvolutiveSolvableElement ], p -> MaximumList(
  List( INVOLUTIVE.Unzipped( p![1] )[1], monomial -> Sum( INVOLUTIVE.Unzipped( monomial )[2] ) ),
  -infinity ) );

InstallOtherMethod( LeadingTermOfPolynomial, [ IsInvolutiveSolvableElement, IsString ], { p, ord } ->
  INVOLUTIVE.LeadingTerms( INVOLUTIVE.SolvableAlgebra( FamilyObj( p )!.algebra, ord ), [ p ] )[1] );

InstallOtherMethod( LeadingCoefficientOfPolynomial, [ IsInvolutiveSolvableElement, IsString ],
  { p, ord } -> Sum( InvolutiveTerms( LeadingTermOfPolynomial( p, ord ) ), term -> term[1],
                     Zero( FamilyObj( p )!.field ) ) );

InstallOtherMethod( LeadingMonomialOfPolynomial, [ IsInvolutiveSolvableElement, IsString ],
  { p, ord } -> Sum( InvolutiveTerms( LeadingTermOfPolynomial( p, ord ) ), term -> term[2], Zero( p ) ) );

# Returns the text of a term with its sign, such as "+3*x^2*d".
INVOLUTIVE.TermText := function( names, monomial, coefficient )
  local factors, i, factor, scalar, sign;
  factors := [];
  for i in [ 1, 3 .. Length( monomial ) - 1 ] do
    factor := names[ monomial[i] ];
    if monomial[ i + 1 ] > 1 then
      factor := Concatenation( factor, "^", String( monomial[ i + 1 ] ) );
    fi;
    Add( factors, factor );
  od;
  scalar := String( coefficient );
  if ForAny( scalar{ [ 2 .. Length( scalar ) ] }, letter -> letter in "+-" ) then
    scalar := Concatenation( "(", scalar, ")" );
  fi;
  sign := "+";
  if scalar[1] = '-' then
    sign := "-";
    scalar := scalar{ [ 2 .. Length( scalar ) ] };
  fi;
  if IsEmpty( factors ) or not ( scalar = "1" or IsOne( coefficient ) ) then
    Add( factors, scalar, 1 );
  fi;
  return Concatenation( sign, JoinStringsWithSeparator( factors, "*" ) );
end;

InstallMethod( String, [ IsInvolutiveSolvableElement ], function( x )
  local terms, text, i;
  terms := INVOLUTIVE.Unzipped( x![1] );
  text := "";
  for i in Reversed( [ 1 .. Length( terms[1] ) ] ) do
    Append( text, INVOLUTIVE.TermText( FamilyObj( x )!.names, terms[1][i], terms[2][i] ) );
  od;
  if IsEmpty( text ) then
    return "0";
  elif text[1] = '+' then
    return text{ [ 2 .. Length( text ) ] };
  fi;
  return text;
end );

InstallMethod( PrintObj, [ IsInvolutiveSolvableElement ], function( x )
  Print( String( x ) );
end );
