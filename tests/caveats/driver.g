# Makes each GAP call of table.rs. After "row:" come its warnings, and the word
# "truncated" if its result has that mark.

SetPackagePath( "involutive", GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
if LoadPackage( "involutive", false ) = fail then
  Error( "the package does not load" );
fi;

R := PolynomialRing( Rationals, [ "x", "y", "z" ] );
x := R.1;
y := R.2;
z := R.3;
ord := MonomialGrevlexOrdering();
lex := MonomialLexOrdering();
system := [ x*z, x*y + z^2 ];
basis := MinimalInvolutiveBasis( R, system, ord : maxDegree := 2 );
finite := InvolutiveTruncatedGroebnerBasis( R, [ x, y, z^2, z^3 + z ], ord, 2 );
line := PolynomialRing( GF(7), 1 );
A := FreeAssociativeAlgebraWithOne( Rationals, 1 );
M := FreeMonoid( 1 );
cyclic := M / [ [ M.1^3, M.1 ] ];

# Every request passes here, and its verb is ticked off.
engine := INVOLUTIVE_CALL;
untested := Set( engine( [ "names" ], 0 ).verbs );
MakeReadWriteGlobal( "INVOLUTIVE_CALL" );
INVOLUTIVE_CALL := function( request, observer )
  RemoveSet( untested, request[1] );
  return engine( request, observer );
end;

Row := function( call )
  local result;
  Print( "row:\n" );
  result := call();
  if IsRecord( result ) and IsBound( result.truncated ) and result.truncated = true then
    Print( "truncated\n" );
  fi;
end;

# The rows.

# The degree of a series is an argument, and equations are only read and written.
D := InvolutiveDifferentialOperators( R );
heat := InvolutiveEquations( D, [ "u" ], "u_x = u_yy" : maxDegree := 1 );
if InvolutiveEquationStrings( D, [ "u" ], heat : maxDegree := 1 ) <> [ "-u_yy+u_x" ]
   or Length( InvolutiveSeriesSolutions( D, heat, 2 : maxDegree := 1 ) ) <> 9 then
  Error( "the bound has reached the equations" );
fi;

# GAP's own `in' is never truncated.
GBASIS := INVOLUTIVEGBASIS;
if not \in( A.1^4, Ideal( A, [ A.1^3 ] ) : maxDegree := 2 ) then
  Error( "the bound has reached membership" );
fi;
# Reading has no caveat.
file := Filename( DirectoryTemporary(), "system.ms" );
FileString( file, "x\n0\nx^3" );
if InvolutiveReadSystem( R, file : maxDegree := 2 ) <> [ R.1^3 ] then
  Error( "the bound has reached the reader" );
fi;
Print( "untested verbs: ", untested, "\n" );
QuitGap();
