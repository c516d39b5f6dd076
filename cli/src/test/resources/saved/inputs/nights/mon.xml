<testsuite name="all"><testcase classname="Cart" name="adds" time="4"/><testcase classname="Tax" name="rounds" time="9"/></testsuite>
