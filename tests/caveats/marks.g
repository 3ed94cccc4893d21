# Copies each record of marks.rs in every way, and describes the copies.

SetPackagePath( "involutive", GAPInfo.SystemEnvironment.INVOLUTIVE_ROOT );
if LoadPackage( "involutive", false ) = fail then
  Error( "the package does not load" );
fi;
ReadPackage( "involutive", "tst/support.g" );

A := FreeAssociativeAlgebraWithOne( Rationals, "a", "b" );
a := A.1;
b := A.2;
S3 := [ a^2 - a^0, b^2 - a^0, a*b*a - b*a*b ];

Send := function( basis )
  local Journey, heard;
  Print( "object:\n" );
  for Journey in [ IdFunc, ShallowCopy, StructuralCopy, Immutable ] do
    heard := Heard( {} -> InvolutiveQuotientDimension( A, Journey( basis ), "grlex" ) );
    Print( NameFunction( Journey ), ": ", ReplacedString( String( heard.result ), "infinity", "infinite" ) );
    if IsEmpty( heard.warnings ) then
      Print( " whole\n" );
    elif ForAll( heard.warnings, warning -> PositionSublist( warning, "truncated" ) <> fail ) then
      Print( " truncated\n" );
    else
      Print( heard.warnings, "\n" );
    fi;
  od;
end;

# The rows.
QuitGap();
