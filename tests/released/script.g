# A script written against commit 303c46e. It uses every name that the package had then, and must
# run unchanged with every later version. It raises an error if not. Do not edit it.

if LoadPackage( "involutive", false ) <> true then
  Error( "the package does not load" );
fi;

Expect := function( what, found, expected )
  if found <> expected then
    Error( what, ": found ", found, " in place of ", expected );
  fi;
end;

Printed := function( f )
  local file;
  file := Filename( DirectoryTemporary(), "printed" );
  OutputLogTo( file );
  f();
  OutputLogTo();
  return StringFile( file );
end;

# x^2 = y and y^2 = 1 have the four solutions x^4 = 1.
R := PolynomialRing( Rationals, [ "x", "y" ] );;
x := R.1;;
y := R.2;;
ord := MonomialGrevlexOrdering( x, y );;
polys := [ x^2 - y, y^2 - 1 ];;
janet := [ y^2 - 1, x^2 - y, x*y^2 - x ];;
basis := MinimalInvolutiveBasis( R, polys, ord );;
Expect( "a basis", basis, rec( div := "GerdtJanet", mvars := [ [ 2 ], [ 1, 2 ], [ 2 ] ], polys := janet ) );
Expect( "options", MinimalInvolutiveBasis( R, polys, "grevlex" : threads := 1, certify, strategy := "gerdt",
  division := "GerdtPommaret", maxSize := 100, maxMemory := 2^30, timeout := 600, kernel := "portable" ).polys, janet );
Expect( "a Groebner basis", InvolutiveGroebnerBasis( R, polys, MonomialLexOrdering( y, x ) ), [ x^4 - 1, y - x^2 ] );
Expect( "normal forms", InvolutiveNormalForms( R, [ x^4 - 1, x^3 ], basis, ord ), [ 0*x, x*y ] );
Expect( "a walk", InvolutiveWalk( R, polys, "lex", "grevlex" ).polys, janet );
Expect( "a Groebner walk", InvolutiveGroebnerWalk( R, polys, "grevlex", "lex:y,x" ), [ x^4 - 1, y - x^2 ] );
Expect( "elimination", InvolutiveElimination( R, polys, [ y ], ord ), [ x^4 - 1 ] );
Expect( "local involution", IsLocallyInvolutive( R, basis, ord ), true );
Expect( "the dimension", InvolutiveQuotientDimension( R, basis, ord ), 4 );
Expect( "standard monomials", InvolutiveStandardMonomials( R, basis, ord ), [ x^0, y, x, x*y ] );
Expect( "cones", Set( InvolutiveStandardCones( R, basis, ord ).apexes ), Set( [ x^0, y, x, x*y ] ) );
Expect( "the Hilbert function", InvolutiveHilbertFunction( R, basis, ord, [ 0 .. 3 ] ), [ 1, 2, 1, 0 ] );
hilbert := InvolutiveHilbertSeries( R, basis, ord );;
Expect( "the Hilbert series", [ hilbert.numerator, hilbert.dimension, hilbert.degree, hilbert.regularity ],
  [ [ 1, 0, -2, 0, 1 ], 0, 4, 3 ] );
Expect( "a drawing", StartsWith( InvolutiveDrawing( R, basis, ord ), "<svg" ), true );
Expect( "a table", Printed( function() DisplayInvolutiveVariables( R, basis, ord ); end ),
  "y^2    . y\nx^2    x y\nx*y^2  . y\n" );
Expect( "an ordering", LeadingMonomialOfPolynomial( x^3 + y, InvolutiveOrdering( R, "weights(1,4)" ) ), y );
Expect( "leading terms", InvolutiveLeadingTerms( R, [ [ 2*y, x^2 ] ], "pot-lex" ), [ [ 2*y, 0*y ] ] );
Expect( "a variable order", InvolutiveSuggestedVariableOrder( R, [ x^3 + y ] ), [ 2, 1 ] );
Expect( "a module", InvolutiveGroebnerBasis( R, [ [ x, x^0 ], [ y, 0*y ] ], "pot-grevlex" ),
  [ [ 0*y, y ], [ y, 0*y ], [ x, x^0 ] ] );
GBASIS := INVOLUTIVEGBASIS;;
Expect( "the hook", Set( ReducedGroebnerBasis( polys, ord ) ), Set( polys ) );
GBASIS := GAPGBASIS;;
Expect( "info classes", ForAll( [ InfoInvolutive, InfoIBNP ], IsInfoClass ), true );

# Logs and syzygies.
proof := InvolutiveMembership( R, [ x^4 ], polys, ord );;
Expect( "membership", [ proof.remainders, InvolutiveCombinations( R, proof.logs, polys ) ], [ [ x^0 ], [ x^4 - 1 ] ] );
Expect( "a logged basis", InvolutiveLoggedBasis( R, polys, ord ).logs * polys, janet );
Expect( "syzygies", InvolutiveSyzygies( R, polys, ord ) * polys, [ 0*x ] );
Expect( "syzygies of a basis", InvolutiveSyzygies( R, basis, ord ) * janet, [ 0*x, 0*x ] );

# The twisted cubic is Cohen-Macaulay, with the Betti numbers 1, 3, 2.
S := PolynomialRing( Rationals, [ "a", "b", "c", "d" ] );;
cubic := [ S.1*S.3 - S.2^2, S.2*S.4 - S.3^2, S.1*S.4 - S.2*S.3 ];;
maps := InvolutiveResolution( S, cubic, "grevlex" );;
Expect( "a resolution", maps[2] * maps[1], [ 0*S.1, 0*S.1 ] );
betti := InvolutiveBettiTable( S, cubic );;
Expect( "Betti numbers", [ IsInvolutiveBettiTable( betti ), betti.totals ], [ true, [ 1, 3, 2 ] ] );
invariants := InvolutiveInvariants( S, cubic );;
Expect( "invariants", [ invariants.depth, invariants.projectiveDimension, invariants.cohenMacaulay ], [ 2, 2, true ] );
affine := InvolutiveDehomogenised( S, cubic, S.4 );;
Expect( "dehomogenising", affine, [ S.1*S.3 - S.2^2, S.2 - S.3^2, S.1 - S.2*S.3 ] );
Expect( "homogenising", InvolutiveHomogenised( S, affine, S.4 ), cubic );
Expect( "a dehomogenised basis", Set( InvolutiveDehomogenisedBasis( S, MinimalInvolutiveBasis( S, cubic, "grevlex" ),
  S.4, "grevlex" ).polys ), Set( -affine ) );

# Fields.
for field in [ GF( 2 ), GF( 9 ), GF( 32003 ), CF( 4 ) ] do
  T := PolynomialRing( field, [ "u", "v" ] );
  Expect( field, InvolutiveGroebnerBasis( T, [ T.1^2 - T.2, T.2^2 - One( T ) ], "lex:v,u" ),
    [ T.1^4 - One( T ), T.2 - T.1^2 ] );
od;

# Solvable algebras.
W := InvolutiveWeylAlgebra( Rationals, [ "x", "d" ] );;
Expect( "a Weyl algebra", [ IsInvolutiveSolvableAlgebra( W ), IsInvolutiveSolvableElement( W.1 ), W.2*W.1 - W.1*W.2 ],
  [ true, true, One( W ) ] );
D := InvolutiveDifferentialOperators( R );;
Expect( "operators", InvolutiveGroebnerBasis( D, [ D.1 + y*D.1^0, D.2 ], "grevlex" ), [ One( D ) ] );
U := InvolutiveEnvelopingAlgebra( SimpleLieAlgebra( "A", 1, Rationals ), [ "e", "f", "h" ] );;
Expect( "an enveloping algebra", U.1*U.2 - U.2*U.1, U.3 );
A := AlgebraIBNP;;
a := A.1;;
b := A.2;;
plane := InvolutiveSolvableAlgebra( A, [ b*a - 3*a*b ] );;
Expect( "a quantum plane", plane.2*plane.1, 3*plane.1*plane.2 );

# Free algebras. The symmetric group on three points has six elements.
braid := InvolutiveTruncatedGroebnerBasis( A, [ a*b*a - b*a*b ], "grlex", 5 );;
Expect( "truncation", braid, rec( polys := [ a*b*a - b*a*b, a*b^2*a*b - b*a*b^2*a ], truncated := true ) );
group := MinimalInvolutiveBasis( A, [ a^2 - a^0, b^2 - a^0, a*b*a - b*a*b ], "grlex" );;
Expect( "a group algebra", InvolutiveQuotientDimension( A, group, "grlex" ), 6 );
F := FreeMonoid( "s", "t" );;
rws := InvolutiveRewritingSystem( F / [ [ F.1^2, One( F ) ], [ F.2^2, One( F ) ], [ F.2*F.1*F.2, F.1*F.2*F.1 ] ] );;
Expect( "rewriting", InvolutiveReducedWords( rws, [ ( F.1*F.2 )^3, ( F.2*F.1 )^2 ] ), [ One( F ), F.1*F.2 ] );

# IBNP's names, for polynomials.
Expect( "IBNP's settings", [ CommutativeDivision, NoncommutativeDivision, InvolutiveAbortLimit ],
  [ "Pommaret", "LeftOverlap", 20 ] );
ord := MonomialGrlexOrdering( x, y );;
Expect( "Pommaret", PommaretDivision( R, [ y^3, x^3, x*y ], ord ), [ [ 1, 2 ], [ 1 ], [ 1 ] ] );
Expect( "Thomas", ThomasDivision( R, [ y^3, x^3, x*y ], ord ), [ [ 2 ], [ 1 ], [] ] );
Expect( "Janet", JanetDivision( R, [ y^3, x^3, x*y ], ord ), [ [ 1, 2 ], [ 1 ], [ 1 ] ] );
polys := [ y^3 - 3*x, x^3 - 3*y ];;
drec := DivisionRecord( R, polys, ord );;
Expect( "a record", drec, rec( div := "Pommaret", mvars := [ [ 1, 2 ], [ 1 ] ], polys := polys ) );
Expect( "the same record", [ DivisionRecordCP( R, polys, ord ), IsDivisionRecord( drec ) ], [ drec, true ] );
for reduce in [ IPolyReduce, IPolyReduceCP ] do
  Expect( reduce, reduce( R, x*y^3, drec, ord ), 3*x^2 );
od;
for log in [ LoggedIPolyReduce( R, x*y^3, drec, ord ), LoggedIPolyReduceCP( R, x*y^3, drec, ord ),
             CombinedIPolyReduceCP( R, x*y^3, drec, ord, true ) ] do
  Expect( "a log", [ log.result, log.result + log.logs * log.polys ], [ 3*x^2, x*y^3 ] );
od;
for autoreduce in [ IAutoreduce, IAutoreduceCP ] do
  Expect( autoreduce, Set( autoreduce( R, [ x, x^2, y^3 ], ord ) ), Set( [ x, y^3 ] ) );
od;
for complete in [ InvolutiveBasis, InvolutiveBasisCP ] do
  Expect( complete, complete( R, polys, ord ).polys, [ y^3 - 3*x, x^3 - 3*y, x^3*y - 3*y^2, x^3*y^2 - 9*x ] );
od;

# IBNP's names, for words.
Expect( "IBNP's algebras", List( [ Algebra2IBNP, Algebra3IBNP, Algebra4IBNP ],
  B -> Length( GeneratorsOfAlgebraWithOne( B ) ) ), [ 2, 3, 4 ] );
Expect( "left", LeftDivision( A, [ [ 1, 2 ] ], "grlex" ), [ [ [ 1, 2 ] ], [ [] ] ] );
Expect( "right", RightDivision( A, [ [ 1, 2 ] ], "grlex" ), [ [ [] ], [ [ 1, 2 ] ] ] );
# a^2 overlaps itself in one more a.
Expect( "left overlap", LeftOverlapDivision( A, [ [ 1, 1 ] ], "grlex" ), [ [ [ 1, 2 ] ], [ [ 2 ] ] ] );
Expect( "right overlap", RightOverlapDivision( A, [ [ 1, 1 ] ], "grlex" ), [ [ [ 2 ] ], [ [ 1, 2 ] ] ] );
Expect( "strong left", StrongLeftOverlapDivision( A, [ [ 1, 1 ] ], "grlex" ), [ [ [ 1, 2 ] ], [ [ 2 ] ] ] );
Expect( "strong right", StrongRightOverlapDivision( A, [ [ 1, 1 ] ], "grlex" ), [ [ [ 2 ] ], [ [ 1, 2 ] ] ] );
square := [ [ [ 1, 1 ], [] ], [ 1, -1 ] ];;
multiple := [ [ [ 2, 1, 1 ] ], [ 1 ] ];;
drec := DivisionRecordNP( A, [ square ], "grlex" );;
Expect( "a record of words", drec, rec( div := "LeftOverlap", mvars := [ [ [ 1, 2 ] ], [ [ 2 ] ] ], polys := [ square ] ) );
Expect( "a remainder", IPolyReduceNP( A, multiple, drec, "grlex" ), [ [ [ 2 ] ], [ 1 ] ] );
log := LoggedIPolyReduceNP( A, multiple, drec, "grlex" );;
Expect( "a log of words", CombinedIPolyReduceNP( A, multiple, drec, "grlex", true ), log );
Expect( "autoreduction", IAutoreduceNP( A, [ square, square ], "grlex" ), [ square ] );
Expect( "a basis of words", InvolutiveBasisNP( A, [ square ], "grlex" ).polys, [ square ] );
Expect( "monomials", [ NM2GM( [ 2, 1 ], A ), NM2GMList( [ [ 1 ] ], A ) ], [ b*a, [ a ] ] );
word := [ 1, 1, 2, 1 ];;
Expect( "parts", [ PrefixNM( word, 2 ), SuffixNM( word, 2 ), SubwordNM( word, 2, 3 ), TailNM( word ) ],
  [ [ 1, 1 ], [ 2, 1 ], [ 1, 2 ], [ 2, 1 ] ] );
Expect( "places", [ SubwordPosNM( [ 2 ], word, 1 ), IsSubwordNM( [ 2, 2 ], word ), SuffixPrefixPosNM( word, word, 1, 3 ) ],
  [ 3, false, 1 ] );
Expect( "division", DivNM( word, [ 2 ] ), [ [ [ 1, 1 ], [ 1 ] ] ] );
Expect( "the first letter", [ LeadVarNM( word ), LeadExpNM( word ) ], [ 1, 2 ] );
Expect( "helpers", [ IsZeroNP( ZeroNP ), ScalarMulNP( multiple, 2 ), MaxDegreeNP( [ square, multiple ] ) ],
  [ true, [ [ [ 2, 1, 1 ] ], [ 2 ] ], 3 ] );

# These names use the package GBNP, where that is installed.
if LoadPackage( "gbnp", false ) = true then
  Expect( "checking a log", VerifyLoggedRecordNP( multiple, log ), true );
  Expect( "words", [ GM2NM( b*a ), GM2NMList( [ a ] ) ], [ [ 2, 1 ], [ [ 1 ] ] ] );
  Expect( "comparing", [ LtNPoly( square, multiple ), GtNPoly( square, multiple ),
    LeastLeadMonomialPosNP( [ multiple, square ] ) ], [ true, false, 2 ] );
  Expect( "a word", Printed( function() PrintNM( [ 2, 1 ] ); Print( "\n" ); end ), "ba\n" );
  Expect( "a list of words", Printed( function() PrintNMList( [ [ 1 ], [] ] ); end ), "a\n1\n" );
  Expect( "elements", Printed( function() DisplayIBNP( [ b*a ], 2 ); end ), "[ [ [ 2, 1 ] ], [ 1 ] ]\n" );
fi;
